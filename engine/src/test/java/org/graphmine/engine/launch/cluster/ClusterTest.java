package org.graphmine.engine.launch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.security.SecurityUtil;
import org.apache.hadoop.security.ssl.SSLFactory;
import org.apache.hadoop.service.Service;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("Hadoop's security settings hold for the whole JVM")
class ClusterTest {
  @TempDir Path folder;

  /** Local files under a scheme of their own, so that Hadoop makes a new client. */
  static final class OtherFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("other:///");
    }
  }

  private void write(String file, String... settings) throws IOException {
    StringBuilder xml = new StringBuilder("<configuration>");
    for (String setting : settings) {
      xml.append(
          "<property><name>%s</name><value>%s</value></property>"
              .formatted((Object[]) setting.split("=")));
    }
    Files.writeString(folder.resolve(file), xml + "</configuration>");
  }

  private Cluster cluster(String... settings) throws IOException {
    write("core-site.xml", settings);
    return Cluster.of(new RunOptions().cluster(folder));
  }

  @AfterEach
  void restoreSecuritySettings() {
    SecurityUtil.setConfiguration(new Configuration());
  }

  @Test
  void tokensAreNamedAsTheFolderSays() throws IOException {
    cluster("hadoop.security.token.service.use_ip=false");

    assertThat(
            SecurityUtil.buildTokenService(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 8020)))
        .hasToString("localhost:8020");
  }

  @Test
  void tlsSettingsReachTheClientsFileSystemsButNotTheJob() throws IOException {
    String key = "ssl.client.truststore.password";
    write("ssl-client.xml", key + "=secret");
    Cluster cluster = cluster("fs.other.impl=" + OtherFileSystem.class.getName());
    cluster.locate("other://" + folder);

    try (FileSystem cached = FileSystem.get(URI.create("other:///"), new Configuration())) {
      assertThat(SSLFactory.readSSLConfiguration(cached.getConf(), SSLFactory.Mode.CLIENT).get(key))
          .isEqualTo("secret");
    }
    assertThat(cluster.conf().get(key)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "2.0"})
  void theYarnClientStartsThoughTheClusterHasATimelineService(String version) throws IOException {
    write(
        "yarn-site.xml",
        "yarn.resourcemanager.hostname=127.0.0.1",
        "yarn.timeline-service.enabled=true",
        "yarn.timeline-service.version=" + version);

    try (YarnClient yarn = cluster().startYarnClient()) {
      assertThat(yarn.getServiceState()).isEqualTo(Service.STATE.STARTED);
      assertThat(yarn.getConfig().get("yarn.timeline-service.enabled")).isEqualTo("false");
    }
  }

  @Test
  void aJobHasAJarAndAsksForATokenOfEachFileSystemThatItNames() throws IOException {
    ClusterUploader uploader =
        new ClusterUploader(LocalFile.of(folder.resolve("uploads")), progress -> {});
    for (String path : List.of("hdfs://second:8020/a", "hdfs://second:8020/b/c")) {
      uploader.uploadFilesOf(new JobFolder(new HadoopFile(URI.create(path))), JobFolder.class);
    }
    Set<URI> files = uploader.remoteFiles();
    JobConf conf = cluster("fs.defaultFS=hdfs://first").conf();
    new JobResources(List.of(URI.create("hdfs://first/code.jar")), files).applyTo(conf);

    assertThat(conf.getStrings(MRJobConfig.JOB_NAMENODES))
        .containsExactly("hdfs://first", "hdfs://second:8020/");
    assertThat(conf.getJar()).isEqualTo("hdfs://first/code.jar");
  }
}
