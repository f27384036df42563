package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.testing.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths with a scheme, on a connector that only the configuration folder names. */
class OtherFileSystemTest {
  /** This machine's files, under whatever scheme it is configured for. */
  public static final class Connector extends RawLocalFileSystem {
    private URI root;

    @Override
    public void initialize(URI uri, Configuration conf) throws IOException {
      root = URI.create(uri.getScheme() + ":///");
      super.initialize(uri, conf);
    }

    /** The superclass's constructor calls this too. */
    @Override
    public URI getUri() {
      return root == null ? super.getUri() : root;
    }
  }

  private final Path folder;
  private final InProcessCommand graphmine;

  OtherFileSystemTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.graphmine = new InProcessCommand(folder);
    Files.writeString(
        Files.createDirectory(folder.resolve("conf")).resolve("core-site.xml"),
        """
        <configuration>
          <property><name>fs.store.impl</name><value>%s</value></property>
          <property><name>fs.absent.impl</name><value>com.example.Absent</value></property>
        </configuration>
        """
            .formatted(Connector.class.getName()));
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("part-0"), "target,source\na,b\n");
    Files.writeString(data.resolve("part-1"), "c,d\n");
    Files.writeString(data.resolve("_SUCCESS"), "x,y\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"data/part-*", "data/*", "d?ta", "data/{part-0,part-1,part-2}"})
  void theMatchesOfAGlobAreReadAsOneFolder(String glob) {
    List<String> arcs = new ArrayList<>();
    plan(glob).forEachRecord(arc -> arcs.add(arc.source() + ">" + arc.target()));

    assertThat(arcs).containsExactly("b>a", "d>c");
  }

  @Test
  void aGlobMayMatchANodeTableAndAnEdgeTable() throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), "id,label\na,A\nb,B\n");
    Files.writeString(folder.resolve("edges.csv"), "source,target\na,b\n");

    assertThat(plan("{nodes,edges}.csv").forEachRecord(record -> {}).arcs()).isOne();
  }

  @Test
  void aGlobWithoutMatchesIsNoSuchFile() {
    assertThatThrownBy(() -> plan("data/other-*")).hasMessageContaining("other-*: no such file");
  }

  @Test
  void reportDrawsAResultOnAnotherFileSystem() {
    graphmine.run("degrees ./data -o ./out").assertSucceeded();

    graphmine
        .run("report store://" + folder + "/out --cluster ./conf -o ./page.html")
        .assertSucceeded();

    assertThat(folder.resolve("page.html"))
        .hasSameTextualContentAs(folder.resolve("out/report.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown", "absent"})
  void aSchemeWithoutAConnectorIsNamedWithTheRemedy(String scheme) {
    Exit exit = graphmine.run("degrees " + scheme + ":///edges --cluster ./conf -o ./out");

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("no connector for '" + scheme + "'", "GRAPHMINE_CLASSPATH");
  }

  @Test
  void aTaskOpensAFileSystemThatOnlyItsJobsConfigurationKnows() throws IOException {
    Configuration job = new Configuration();
    job.set("fs.second.impl", Connector.class.getName());

    HadoopFile.useConfiguration(job);

    assertThat(new HadoopFile(URI.create("second://" + folder + "/data/part-1")).size())
        .isEqualTo(4);
  }

  private InputPlan plan(String path) {
    RunOptions options = new RunOptions().cluster(folder.resolve("conf"));
    return InputPlan.of(
        List.of(PathResolver.find("store://" + folder + "/" + path, options)), new ReadOptions());
  }
}
