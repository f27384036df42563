package org.graphmine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Throwables;
import com.google.common.collect.Sets;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.formats.result.Summary;
import org.graphmine.testing.Hops;
import org.graphmine.testing.TestGraph;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The library's default, the direct run. The timeout only turns a hang into a failure. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GraphmineTest {
  private static final TestGraph GRAPH = TestGraph.menagerie();
  private static final Analysis ENDLESS =
      PageRank.analysis(0.85, new Convergence(0, Integer.MAX_VALUE, Integer.MAX_VALUE));

  private final Path folder;
  private final String out;
  private final Graphmine graphmine;

  /** Its one step notes the process that runs it, or throws a fault if it has one. */
  private record Probe(@Nullable Throwable fault) implements BlockAnalysis {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public List<String> columns() {
      return List.of();
    }

    @Override
    public Step onBlock(Block block, Step then) {
      return superstep -> {
        if (fault != null) {
          Throwables.throwIfUnchecked(fault);
        }
        block.reporter().summary().put("probe.process", ProcessHandle.current().pid());
        block.reporter().summary().put("probe.blocks", block.blocks());
        return then.run(superstep);
      };
    }
  }

  GraphmineTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.out = folder.resolve("out").toString();
    this.graphmine = Graphmine.graph(GRAPH.writeTo(folder.resolve("edges.txt")).toString());
  }

  @Test
  void theResultHasTypedFiguresAndColumnsAndCanBeOpenedAgain() throws IOException {
    Result result = graphmine.run(out, new Triangles(), new Components(), Hops.from("0"));

    assertThat(result.vertices()).isEqualTo(GRAPH.simple().vertexSet().size());
    assertThat(result.triangles().count()).isEqualTo(GRAPH.triangleCount());
    assertThat(result.counts("triangles")).isEqualTo(GRAPH.triangles());
    assertThat(result.texts("component")).isEqualTo(GRAPH.componentLabels());
    assertThat(result.reals("hops")).isEqualTo(GRAPH.distancesFrom("0"));
    assertThat(Result.open(Path.of(out)).components()).isEqualTo(result.components());
  }

  @Test
  void byDefaultOneBlockRunsInTheCallingJvm() throws IOException {
    Summary summary = graphmine.run(out, new Probe(null)).summary();

    assertThat(summary.getString("run.mode")).isEqualTo("direct");
    assertThat(summary.getLong("probe.process")).isEqualTo(ProcessHandle.current().pid());
    assertThat(summary.getLong("probe.blocks")).isOne();
  }

  @Test
  void aGivenHeapMovesTheDirectRunToAChildJvm() throws IOException {
    Summary summary =
        graphmine
            .running(new RunOptions().heapBytes(200 << 20))
            .run(out, new Probe(null))
            .summary();

    assertThat(summary.getString("run.mode")).isEqualTo("direct");
    assertThat(summary.getLong("probe.process")).isNotEqualTo(ProcessHandle.current().pid());
    assertThat(ProcessHandle.of(summary.getLong("probe.process"))).as("the child").isEmpty();
  }

  @Test
  void progressIsReportedOnTheCallingThreadAndAnInterruptThereStopsTheRun() {
    Set<Thread> listening = ConcurrentHashMap.newKeySet();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    graphmine.onProgress(
        progress -> {
          listening.add(Thread.currentThread());
          if (progress.phase().equals("pagerank") && progress.detail().startsWith("iteration")) {
            Thread.currentThread().interrupt();
          }
        });

    assertThatThrownBy(() -> graphmine.run(out, ENDLESS))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).as("the thread is still interrupted").isTrue();
    assertThat(listening).containsExactly(Thread.currentThread());
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
    assertNewThreadsEnd(before);
  }

  @Test
  void nothingIsOnDiskWhileADirectRunComputesSoAKillLeavesNothing() {
    List<String> files = new ArrayList<>();
    graphmine.onProgress(
        progress -> {
          if (progress.phase().equals("pagerank") && files.isEmpty()) {
            files.addAll(List.of(folder.toFile().list()));
            Thread.currentThread().interrupt();
          }
        });

    assertThatThrownBy(() -> graphmine.run(out, ENDLESS))
        .isInstanceOf(InterruptedIOException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(files).containsExactly("edges.txt");
  }

  @Test
  void anInterruptFromAnotherThreadStopsTheRun() throws InterruptedException {
    CountDownLatch iterating = new CountDownLatch(1);
    graphmine.onProgress(
        progress -> {
          if (progress.phase().equals("pagerank")) {
            iterating.countDown();
          }
        });
    FutureTask<Result> run = new FutureTask<>(() -> graphmine.run(out, ENDLESS));
    Thread caller = new Thread(run);
    caller.start();
    iterating.await();
    caller.interrupt();

    assertThatThrownBy(run::get).hasCauseInstanceOf(InterruptedIOException.class);
    assertThat(folder.toFile().list()).containsExactly("edges.txt");
  }

  /** The build gives this JVM as much heap as a child would get, so none is tried. */
  static List<Arguments> faults() {
    return List.of(
        Arguments.of(new IllegalStateException("the user's own bug"), "the user's own bug"),
        Arguments.of(new OutOfMemoryError(), "the run ran out of memory with a heap of"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultInAStepIsExplainedAndLeavesTheEarlierResult(Throwable fault, String message)
      throws IOException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Result earlier = graphmine.run(out, new Components());

    assertThatThrownBy(() -> graphmine.overwriting().run(out, new Triangles(), new Probe(fault)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining(message);
    assertThat(Result.open(Path.of(out)).components()).isEqualTo(earlier.components());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("edges.txt", "out");
    assertNewThreadsEnd(before);
  }

  @Test
  void runsOnSeveralThreadsOfOneJvmEachGetTheirOwnAnswer() throws Exception {
    List<FutureTask<Result>> runs = new ArrayList<>();
    for (int size = 30; size < 34; size++) {
      Path clique = TestGraph.undirected().clique("", size).writeTo(folder.resolve(size + ".txt"));
      String output = out + size;
      runs.add(
          new FutureTask<>(() -> Graphmine.graph(clique.toString()).run(output, new Triangles())));
    }
    runs.forEach(run -> new Thread(run).start());

    for (FutureTask<Result> run : runs) {
      long size = run.get().vertices();
      assertThat(run.get().triangles().count()).isEqualTo(size * (size - 1) * (size - 2) / 6);
    }
    assertThat(runs).map(run -> run.get().vertices()).containsExactly(30L, 31L, 32L, 33L);
  }

  @Test
  void twoAnalysesOfOneNameAreRefused() {
    assertThatThrownBy(() -> graphmine.run(out, new Triangles(), new Triangles(100)))
        .hasMessageContaining("the same name");
  }

  /** Graphmine's threads must not go on computing, or pile up, in a program that lives on. */
  private static void assertNewThreadsEnd(Set<Thread> before) {
    for (Thread thread : Sets.difference(Thread.getAllStackTraces().keySet(), before)) {
      if (thread.getName().startsWith("graphmine")) {
        Uninterruptibles.joinUninterruptibly(thread, Duration.ofMinutes(1));
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
  }
}
