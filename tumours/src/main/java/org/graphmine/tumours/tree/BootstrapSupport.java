package org.graphmine.tumours.tree;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.graphmine.engine.parallel.ThreadPool;

/** How often the branching of a resample, drawn with replacement, has each edge of a tree. */
final class BootstrapSupport {
  private BootstrapSupport() {}

  /** For each node, the share of the resamples that give it the same parent. */
  static double[] of(
      EventTable table, int[] parents, int resamples, long seed, ThreadPool threads) {
    PairCounter counter = new PairCounter(table);
    // Each resample has its own seed, so that it does not matter which thread draws it.
    long[] seeds = new SplittableRandom(seed).longs(resamples).toArray();
    AtomicIntegerArray agreeing = new AtomicIntegerArray(parents.length);
    threads.run(
        resamples,
        resample -> {
          int[] copies = draw(table.samples().size(), new SplittableRandom(seeds[resample]));
          int[] found = Branching.parents(counter.count(copies));
          for (int node = 0; node < parents.length; node++) {
            if (found[node] == parents[node]) {
              agreeing.incrementAndGet(node);
            }
          }
        });
    return IntStream.range(0, parents.length)
        .mapToDouble(node -> agreeing.get(node) / (double) resamples)
        .toArray();
  }

  private static int[] draw(int samples, SplittableRandom random) {
    int[] copies = new int[samples];
    for (int drawn = 0; drawn < samples; drawn++) {
      copies[random.nextInt(samples)]++;
    }
    return copies;
  }
}
