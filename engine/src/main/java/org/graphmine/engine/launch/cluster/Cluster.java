package org.graphmine.engine.launch.cluster;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.security.sasl.SaslException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.security.AccessControlException;
import org.apache.hadoop.security.SecurityUtil;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.security.ssl.SSLFactory;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.workarounds.GiraphSettings;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.Location;

/** A Hadoop cluster, as its configuration folder and the user's settings describe it. */
public final class Cluster {
  private static final List<String> FILES =
      List.of(
          "core-site.xml", "hdfs-site.xml", "yarn-site.xml", "mapred-site.xml", "giraph-site.xml");

  /** Where a configuration may name an ensemble, the most specific first. */
  private static final List<String> ZOOKEEPER_KEYS =
      List.of("giraph.zkList", "hadoop.zk.address", "ha.zookeeper.quorum");

  private final Path folder;
  private final JobConf conf = new JobConf();

  /** Adds this machine's TLS settings, whose paths and passwords must not go into a job. */
  private final JobConf clientConf;

  private Cluster(Path folder, RunOptions options) {
    this.folder = folder;
    if (!Files.isRegularFile(folder.resolve(FILES.get(0)))) {
      throw new BadInputException(
          folder
              + ": holds no core-site.xml. --cluster takes a Hadoop configuration folder, such as"
              + " /etc/hadoop/conf.");
    }
    for (String name : FILES) {
      addIfPresent(folder.resolve(name), conf);
    }
    options.settings().forEach(conf::set);
    options.zooKeeper().ifPresent(ensemble -> conf.set(ZOOKEEPER_KEYS.get(0), ensemble));
    conf.set("mapreduce.framework.name", "yarn");
    // Hadoop's shutdown hook would close the file system under the hook that cleans up.
    conf.setBoolean("fs.automatic.close", false);
    // The user's Kerberos ticket, token file or HADOOP_USER_NAME counts, as for any Hadoop client.
    UserGroupInformation.setConfiguration(conf);
    // Tasks look a token up by its service's address or name, and the client must choose alike.
    SecurityUtil.setConfiguration(conf);
    // Hadoop looks for this file on the class path, and failing that for its keys here.
    clientConf = new JobConf(conf);
    addIfPresent(
        folder.resolve(
            conf.get(SSLFactory.SSL_CLIENT_CONF_KEY, SSLFactory.SSL_CLIENT_CONF_DEFAULT)),
        clientConf);
  }

  public static Cluster of(RunOptions options) {
    return new Cluster(options.cluster().orElseThrow(), options);
  }

  private static void addIfPresent(Path file, JobConf conf) {
    if (!Files.exists(file)) {
      return;
    }
    try {
      conf.addResource(new org.apache.hadoop.fs.Path(file.toUri()));
      conf.size();
    } catch (RuntimeException e) {
      throw new BadInputException(
          "%s: is not a Hadoop configuration (%s). Correct it, or copy it from the cluster again."
              .formatted(
                  file, String.valueOf(Throwables.getRootCause(e).getMessage()).replace('\n', ' ')),
          e);
    }
  }

  /** A copy of the configuration, which one job may modify. */
  JobConf conf() {
    return new JobConf(conf);
  }

  YarnClient startYarnClient() {
    YarnClient yarn = YarnClient.createYarnClient();
    yarn.init(GiraphSettings.forClient(conf()));
    yarn.start();
    return yarn;
  }

  String zooKeeper() {
    return ZOOKEEPER_KEYS.stream()
        .map(key -> conf.getTrimmed(key, ""))
        .filter(ensemble -> !ensemble.isEmpty())
        .findFirst()
        // A ZooKeeper started here would be open to the whole network, and would die with this
        // process.
        .orElseThrow(
            () ->
                new BadInputException(
                    folder
                        + ": names no ZooKeeper, and Giraph needs one. Add --zookeeper HOST:PORT,"
                        + " or set giraph.zkList in giraph-site.xml."));
  }

  /** Resolves a path with a scheme, and checks that its file system responds. */
  public Location locate(String path) {
    HadoopFile.checkConnector(path, conf);
    return callWithTimeout(
        "the file system of " + path,
        () -> {
          Location location = HadoopFile.of(path, clientConf);
          location.exists();
          return location;
        });
  }

  /** The user's folder on the cluster's file system. */
  Location home() {
    return callWithTimeout(
        "the file system at " + FileSystem.getDefaultUri(conf),
        () -> {
          FileSystem files = FileSystem.get(clientConf);
          files.exists(files.getHomeDirectory());
          return HadoopFile.of(files.getHomeDirectory().toString(), clientConf);
        });
  }

  /**
   * Makes the first request to a service, with a timeout. Hadoop's clients would retry an
   * unresponsive service for up to 15 minutes.
   */
  <T> T callWithTimeout(String service, Callable<T> request) {
    int seconds = ConfOptions.CONNECT_SECONDS.get(conf);
    ExecutorService thread =
        Executors.newSingleThreadExecutor(new ThreadFactoryBuilder().setDaemon(true).build());
    String advice = " Check that it is running, and the addresses in " + folder + ".";
    try {
      return thread.submit(request).get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new RunFailedException(
          "%s did not answer within %d s.%s".formatted(service, seconds, advice), e);
    } catch (ExecutionException e) {
      String reason =
          String.valueOf(Throwables.getRootCause(e).getMessage()).lines().findFirst().orElse("");
      if (Throwables.getCausalChain(e).stream()
          .anyMatch(
              cause -> cause instanceof AccessControlException || cause instanceof SaslException)) {
        String remedy =
            reason.startsWith("Permission denied")
                ? "Ask for access, or act as another user."
                : "Log in with kinit, and check hadoop.security.authentication in " + folder + ".";
        throw new RunFailedException(
            "%s refused access: %s. %s".formatted(service, reason, remedy), e);
      }
      throw new RunFailedException(
          "%s cannot be reached: %s.%s".formatted(service, reason, advice), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("the run was interrupted", e);
    } finally {
      thread.shutdownNow();
    }
  }
}
