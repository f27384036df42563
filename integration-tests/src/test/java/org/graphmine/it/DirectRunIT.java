package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.LibraryProgram;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which JVMs a direct run takes, and what they load. {@link LifeCycleIT} has how it ends. */
class DirectRunIT {
  /** The JVM reads this variable after its command line, and children inherit it. */
  private static final String LOG_CLASSES = "_JAVA_OPTIONS=-Xlog:class+load:file=%s/%%p.log";

  private final Path folder;
  private final Path logs;
  private final Graphmine graphmine;

  DirectRunIT(@TempDir Path folder, @TempDir Path logs) throws IOException {
    this.folder = folder;
    this.logs = logs;
    this.graphmine = Graphmine.in(folder).with(LOG_CLASSES.formatted(logs));
    Files.writeString(folder.resolve("edges.txt"), "1 2 1 10\n2 3 1 20\n3 1 1 30\n3 4 1 40\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze edges.txt --snapshots 2",
        "rwr edges.txt --from 1 --weighted",
        "diameter edges.txt --sketch hll",
        "triangles edges.txt --method hybrid",
        "dense edges.txt",
        "partition edges.txt --parts 2",
        "partition edges.txt --parts 2 --method distributed"
      })
  void byDefaultOneJvmRunsWithoutGiraph(String command) throws IOException {
    assertDirect(graphmine.result(command), 1);
  }

  @Test
  void aGivenHeapTakesOneChildJvm() throws IOException {
    TestResult result = graphmine.result("analyze edges.txt --memory 200m");

    assertDirect(result, 2);
    result.assertSameAnswerAs(Graphmine.in(folder).result("analyze edges.txt"), "in a child");
  }

  @Test
  void optionsForTheWorkerTakeOneChildJvmWhichGetsThem() throws IOException {
    graphmine
        .with(Graphmine.WORKER_OPTIONS + "=-XX:+PrintCommandLineFlags")
        .run("analyze edges.txt -o out")
        .assertSucceeded();

    assertDirect(TestResult.read(folder.resolve("out")), 2);
    assertThat(folder.resolve("out/run.log")).content().contains("-XX:+PrintCommandLineFlags");
  }

  @Test
  void aProgramWhoseHeapIsTooSmallForTheGraphGetsOneChildJvm() throws IOException {
    Graphmine.in(folder).run("generate rmat --scale 17 -o large").assertSucceeded();
    TestResult result = runProgram("-Xmx48m", "large out");

    assertDirect(result, 2);
    assertThat(result.count("input.arcs_read")).isEqualTo(16 << 17);
  }

  @Test
  @Tag(Graphmine.SLOW)
  void aProgramWhoseHeapProvesTooSmallHalfwayStartsOverInOneChildJvm() throws IOException {
    TestGraph.directed().pairs(20_000).writeTo(folder.resolve("edges.txt"));
    TestResult result = runProgram("-Xmx80m", "edges.txt out 1024");

    assertDirect(result, 2);
    assertThat(result.count("components.count")).isEqualTo(20_000);
    assertThat(result.count("diameter.registers")).isEqualTo(1024);
  }

  private TestResult runProgram(String heap, String arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    new Graphmine(
            folder,
            List.of(
                java,
                heap,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                LibraryProgram.class.getName()))
        .with(LOG_CLASSES.formatted(logs))
        .run(arguments)
        .assertSucceeded();
    return TestResult.read(folder.resolve("out"));
  }

  @Test
  @Tag(Graphmine.SLOW)
  void anExactSearchMakesItsBatchesFitTheHeap() throws IOException {
    TestGraph.directed().path("p", 30).pairs(17_000).writeTo(folder.resolve("edges.txt"));

    Oracle.assertDistancesOfPathAndPairs(
        Graphmine.in(folder).result("diameter edges.txt --exact --directed --memory 300m"),
        30,
        17_000);
  }

  @Test
  void sketchesThatWillNotFitAreRefusedWithARemedy() throws IOException {
    TestGraph.directed().pairs(50_000).writeTo(folder.resolve("edges.txt"));

    assertThat(
            Graphmine.in(folder)
                .run("diameter edges.txt --sketch fm --registers 1024 --memory 300m")
                .assertFailedWith(1))
        .contains("will not fit", "--memory", "--registers");
  }

  private void assertDirect(TestResult result, int jvms) throws IOException {
    assertThat(result.text("run.mode")).isEqualTo("direct");
    assertThat(logs.toFile().list()).as("one log for each JVM").hasSize(jvms);
    for (File log : logs.toFile().listFiles()) {
      List<String> loaded = Files.readAllLines(log.toPath());
      assertThat(loaded).anyMatch(line -> line.contains(" org.graphmine."));
      assertThat(loaded)
          .filteredOn(
              line ->
                  Stream.of(" org.apache.giraph.", " org.apache.zookeeper.", "ServerSocket")
                      .anyMatch(line::contains))
          .isEmpty();
    }
  }
}
