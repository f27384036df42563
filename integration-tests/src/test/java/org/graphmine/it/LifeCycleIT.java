package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.it.Graphmine.Running;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run ends, it leaves no process and no file. Processes are watched through /proc. */
@EnabledOnOs(OS.LINUX)
class LifeCycleIT {
  /** Where a run computes. */
  enum Mode {
    DIRECT("", 0),
    DIRECT_IN_A_CHILD(" --memory 200m", 1),
    TWO_WORKERS(" --workers 2", 2);

    private final String options;
    private final int children;

    Mode(String options, int children) {
      this.options = options;
      this.children = children;
    }
  }

  private static final String ENDLESS = "pagerank edges.txt --iterations 1000000000 -o out";

  /** 127.0.0.1 as /proc writes it, plain and mapped into IPv6, and ::1. */
  private static final List<String> LOOPBACK =
      List.of("0100007F", "0000000000000000FFFF00000100007F", "00000000000000000000000001000000");

  @TempDir static Path inputs;
  @TempDir Path folder;
  @TempDir Path temporary;
  private Graphmine graphmine;
  private List<ProcessHandle> workers = List.of();

  @BeforeAll
  static void generate() throws IOException {
    Graphmine.in(inputs).run("generate rmat --scale 18 -o large").assertSucceeded();
  }

  @BeforeEach
  void prepare() throws IOException {
    TestGraph.menagerie().writeTo(folder.resolve("edges.txt"));
    // A build that runs in the background ignores SIGINT, and its children would inherit that.
    graphmine =
        new Graphmine(
            folder,
            List.of(
                "env",
                "--default-signal=INT",
                "JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=" + temporary,
                Graphmine.LAUNCHER.toString()));
  }

  @AfterEach
  void endOrphans() {
    workers.forEach(ProcessHandle::destroyForcibly);
  }

  @ParameterizedTest
  @EnumSource
  void onlyGiraphListensAndOnlyOnLoopbackAndAnInterruptLeavesNothing(Mode mode) throws IOException {
    try (Running run = graphmine.start(ENDLESS + mode.options)) {
      awaitWorkers(run, mode);
      assertThat(listeningAddresses(run.process().toHandle())).isEmpty();
      for (ProcessHandle worker : workers) {
        List<String> addresses = listeningAddresses(worker);
        assertThat(addresses).isSubsetOf(LOOPBACK);
        assertThat(addresses.isEmpty()).isEqualTo(mode != Mode.TWO_WORKERS);
      }

      new ProcessBuilder("bash", "-c", "kill -INT " + run.process().pid()).start().onExit().join();
      run.finish().assertFailedWith(130);
      assertNothingIsLeft();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DIRECT_IN_A_CHILD", "TWO_WORKERS"})
  void workersCleanUpAfterAParentThatIsKilled(Mode mode) throws IOException {
    try (Running run = graphmine.start(ENDLESS + mode.options)) {
      awaitWorkers(run, mode);
      run.process().toHandle().destroyForcibly();
      Graphmine.await("the workers to end", () -> workers.stream().noneMatch(LifeCycleIT::runs));
      assertNothingIsLeft();
    }
  }

  @ParameterizedTest
  @CsvSource({"DIRECT_IN_A_CHILD, 0", "TWO_WORKERS, 0", "TWO_WORKERS, 1"})
  void aKilledWorkerFailsTheRunAndLeavesNothing(Mode mode, int worker) throws IOException {
    try (Running run = graphmine.start(ENDLESS + mode.options)) {
      awaitWorkers(run, mode);
      workers.get(worker).destroyForcibly();
      assertThat(run.finish().assertFailedWith(1))
          .contains(mode == Mode.TWO_WORKERS ? "a worker was killed" : "the run was killed");
      assertNothingIsLeft();
    }
  }

  @Test
  void aStoppedWorkerIsNamedAndGivenUpAndLeavesNothing() throws IOException {
    try (Running run = graphmine.start(ENDLESS + " --workers 2 --worker-timeout 4")) {
      awaitWorkers(run, Mode.TWO_WORKERS);
      long pid = workers.get(1).pid();
      new ProcessBuilder("bash", "-c", "kill -STOP " + pid).start().onExit().join();
      assertThat(run.finish().assertFailedWith(1))
          .contains("of 2 (process " + pid + ") has been silent for 4 s", "--worker-timeout");
      assertNothingIsLeft();
    }
  }

  @ParameterizedTest(name = "options:{0}")
  @ValueSource(strings = {"", " --workers 1"})
  void runningOutOfMemorySaysSoAndLeavesNothing(String options) throws IOException {
    assertThat(
            graphmine
                .run("analyze " + inputs.resolve("large") + " --memory 32m -o out" + options)
                .assertFailedWith(1))
        .contains("out of memory", "32 MiB", "--memory");
    assertNothingIsLeft();
  }

  private void awaitWorkers(Running run, Mode mode) {
    run.awaitProgress("pagerank");
    workers = run.process().descendants().sorted().toList();
    assertThat(workers).hasSize(mode.children);
  }

  private void assertNothingIsLeft() {
    assertThat(workers).noneMatch(LifeCycleIT::runs);
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
    assertThat(temporary).isEmptyDirectory();
  }

  /** Where nothing reaps orphans, a process that has ended stays alive, but without a command. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static List<String> listeningAddresses(ProcessHandle process) throws IOException {
    return ListeningSocket.of(process.pid()).stream().map(ListeningSocket::address).toList();
  }
}
