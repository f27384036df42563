package org.graphmine.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadPoolTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void everyIndexIsVisitedOnceAndResultsComeInOrder(int size) {
    AtomicIntegerArray visits = new AtomicIntegerArray(1000);
    try (ThreadPool threads = new ThreadPool(size, 16)) {
      List<Integer> starts =
          threads
              .split(visits.length())
              .map(
                  (from, to) -> {
                    IntStream.range(from, to).forEach(visits::incrementAndGet);
                    return from;
                  });

      assertThat(starts).hasSizeGreaterThan(50).isSorted();
      assertThat(IntStream.range(0, visits.length()).map(visits::get)).containsOnly(1);
    }
  }

  @Test
  void allThreadsWorkAtOnceEachWithItsOwnState() {
    CountDownLatch together = new CountDownLatch(3);
    try (ThreadPool threads = new ThreadPool(3)) {
      List<Thread> states =
          threads.run(
              3,
              Thread::currentThread,
              (thread, task) -> {
                together.countDown();
                Uninterruptibles.awaitUninterruptibly(together);
              });

      assertThat(states).hasSize(3).doesNotHaveDuplicates().contains(Thread.currentThread());
    }
  }

  @Test
  void rowsAreSplitByTheirEdges() {
    int[] starts = {0, 100, 101, 102, 103, 104, 105, 106, 107};

    Chunks chunks = new ThreadPool(1, 8).splitRows(starts, starts.length);

    assertThat(chunks.map(List::of)).containsExactly(List.of(0, 1), List.of(1, 5), List.of(5, 9));
  }

  @Test
  void stripesAreAsManyAsTheThreadsUnlessTheirCountersWouldOutgrowTheGraph() {
    ThreadPool threads = new ThreadPool(64, 8);

    assertThat(threads.stripes(1000, 1_000_000, 100).count()).isEqualTo(64);
    assertThat(threads.stripes(1000, 1_000_000, 50_000).count()).isEqualTo(5);
    assertThat(threads.stripes(1000, 1_000_000, 900_000).count()).isOne();
  }

  @Test
  void theFailureOfTheEarliestTaskIsThrownThoughALaterOneFailedFirst() {
    CountDownLatch laterHasStarted = new CountDownLatch(1);
    IntConsumer task =
        number -> {
          if (number == 0) {
            Uninterruptibles.awaitUninterruptibly(laterHasStarted);
          }
          laterHasStarted.countDown();
          throw new IllegalStateException("task " + number);
        };
    try (ThreadPool threads = new ThreadPool(2)) {
      assertThatThrownBy(() -> threads.run(100, task)).hasMessage("task 0");
    }
  }

  @Test
  void anInterruptStopsTheLoopAndStaysSet() {
    AtomicInteger done = new AtomicInteger();
    IntConsumer task =
        number -> {
          done.incrementAndGet();
          Thread.currentThread().interrupt();
        };

    assertThatThrownBy(() -> new ThreadPool(1).run(100, task))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(done).hasValue(1);
  }
}
