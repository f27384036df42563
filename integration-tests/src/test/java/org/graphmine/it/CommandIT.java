package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.graphmine.it.Graphmine.Running;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command promises as a process: its output, its exit status and its result folder. */
class CommandIT {
  private final Path folder;
  private final Graphmine graphmine;

  CommandIT(@TempDir Path folder) {
    this.folder = folder;
    this.graphmine = Graphmine.in(folder);
  }

  @Test
  void jsonOnStandardOutputIsTheSummaryFileAndQuietPrintsNothingElse() throws IOException {
    TestGraph.directed().arcs("zoë 😀").writeTo(folder.resolve("edges.txt"));
    Exit exit = graphmine.run("degrees edges.txt --json --quiet -o out").assertSucceeded();
    assertThat(exit.out())
        .contains("zoë")
        .isEqualTo(Files.readString(folder.resolve("out/summary.json")));
    assertThat(exit.err()).isEmpty();
  }

  @Test
  void aPathWithOtherLettersIsReadThoughTheLocaleIsNotInstalled() throws IOException {
    // The shell spells the name, since this JVM's own locale may be unable to.
    String script =
        "f=$(printf 'zo\\303\\253'); echo 1 2 >$f; LC_ALL=xx_XX.UTF-8 \"$0\" degrees $f -o out";
    new Graphmine(folder, List.of("sh", "-c", script))
        .run(Graphmine.LAUNCHER.toString())
        .assertSucceeded();
  }

  @Test
  void theUsersClassPathReachesTheCommand() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path source =
        Files.writeString(
            folder.resolve("Store.java"),
            """
            public class Store extends org.apache.hadoop.fs.RawLocalFileSystem {
              public java.net.URI getUri() { return java.net.URI.create("store:///"); }
            }
            """);
    String[] javac = {"-proc:none", "-d", classes.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    Files.writeString(
        folder.resolve("core-site.xml"),
        "<configuration><property><name>fs.store.impl</name><value>Store</value></property></configuration>");
    TestGraph.directed().clique("", 5).writeTo(folder.resolve("five.txt"));
    graphmine.run("degrees five.txt -o out").assertSucceeded();
    String report = "report store://" + folder + "/out --cluster .";

    assertThat(graphmine.run(report).err()).contains("no connector for 'store'");
    graphmine.with("GRAPHMINE_CLASSPATH=classes").run(report).assertSucceeded();
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void aWorkerRunsUnderFlightRecorder() throws IOException {
    TestGraph.directed().clique("", 5).writeTo(folder.resolve("five.txt"));
    graphmine
        .with(Graphmine.WORKER_OPTIONS + "=-XX:StartFlightRecording")
        .run("triangles five.txt --workers 1 -o out")
        .assertSucceeded();
    assertThat(folder.resolve("out/run.log")).content().contains("Started recording");
  }

  @Test
  void twoRunsAtOnceEachGetANewFolderAndTheirOwnAnswer() throws IOException {
    TestGraph.directed().clique("", 5).writeTo(folder.resolve("five.txt"));
    TestGraph.directed().clique("", 6).writeTo(folder.resolve("six.txt"));
    try (Running five = graphmine.start("triangles five.txt --workers 1");
        Running six = graphmine.start("triangles six.txt --workers 1")) {
      assertThat(namedIn(five.finish()).count("triangles.count")).isEqualTo(10);
      assertThat(namedIn(six.finish()).count("triangles.count")).isEqualTo(20);
    }
    assertThat(folder.toFile().list()).hasSize(4);
  }

  private TestResult namedIn(Exit exit) throws IOException {
    String out = exit.assertSucceeded().out();
    List<String> names =
        Stream.of(folder.toFile().list())
            .filter(name -> name.startsWith("graphmine-") && out.contains(name))
            .toList();
    assertThat(names).as(out).hasSize(1);
    return TestResult.read(folder.resolve(names.get(0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--memory 200m", "--workers 2", "--workers 1 --engine vertex"})
  void aBadLineThatAWorkerFindsIsReportedByFileAndLine(String options) throws IOException {
    Files.writeString(folder.resolve("edges.txt"), "1000000 2000000\n".repeat(100_000) + "3\n");
    Exit exit = graphmine.run("degrees edges.txt --quiet -o out " + options);
    assertThat(exit.assertFailedWith(2)).startsWith("edges.txt:100001: ");
    assertThat(exit.err()).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
  }

  @Test
  void theLauncherWorksFromAnotherFolderThroughAChainOfLinks() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("my graphs"));
    Files.createSymbolicLink(folder.resolve("absolute"), Graphmine.LAUNCHER);
    Path link = Files.createSymbolicLink(elsewhere.resolve("gm"), Path.of("../absolute"));
    TestGraph.directed().wheel("", 5).writeTo(elsewhere.resolve("edges.txt"));
    TestResult result =
        new Graphmine(elsewhere, List.of(link.toString())).result("triangles edges.txt");
    assertThat(result.count("triangles.count")).isEqualTo(5);
  }
}
