package org.graphmine.tumours.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.tumours.tree.TreeOptions.Method;
import org.graphmine.tumours.tree.TreeResult.Edge;
import org.junit.jupiter.api.Test;

/** A sample is a bit mask, in which bit 0 is the root and bit i is the event called i. */
class OncogeneticTreeTest {
  private static final TreeOptions EXACT = new TreeOptions(Method.EXACT, 50, 0);
  private static final TreeOptions BRANCHING = new TreeOptions(Method.BRANCHING, 50, 0);

  private static EventTable table(int events, int... samples) {
    boolean[][] rows = new boolean[samples.length][events];
    for (int sample = 0; sample < samples.length; sample++) {
      for (int event = 1; event <= events; event++) {
        rows[sample][event - 1] = has(samples[sample], event);
      }
    }
    return EventTable.of(IntStream.rangeClosed(1, events).mapToObj(String::valueOf).toList(), rows);
  }

  private static boolean has(int sample, int node) {
    return node == 0 || (sample >> node & 1) == 1;
  }

  private static long count(int[] samples, int i, int j) {
    return Arrays.stream(samples).filter(sample -> has(sample, i) && has(sample, j)).count();
  }

  private static TreeResult fit(EventTable table, TreeOptions options) {
    return OncogeneticTree.fit(table, options, 1, 1);
  }

  private static int[] parents(TreeResult tree) {
    return IntStream.concat(
            IntStream.of(0),
            tree.edges().stream()
                .mapToInt(
                    edge -> edge.parent().equals("root") ? 0 : Integer.parseInt(edge.parent())))
        .toArray();
  }

  private static List<int[]> allTrees(int events) {
    List<int[]> trees = new ArrayList<>();
    for (int code = 0; code < Math.pow(events + 1, events); code++) {
      int[] parents = new int[events + 1];
      for (int node = 1, rest = code; node <= events; node++, rest /= events + 1) {
        parents[node] = rest % (events + 1);
      }
      if (isTree(parents)) {
        trees.add(parents);
      }
    }
    assertThat(trees).as("Cayley's formula").hasSize((int) Math.pow(events + 1, events - 1));
    return trees;
  }

  private static boolean isTree(int[] parents) {
    return IntStream.range(0, parents.length)
        .allMatch(
            node ->
                IntStream.iterate(node, at -> parents[at])
                    .limit(parents.length)
                    .anyMatch(at -> at == 0));
  }

  private static int[] samplesAllowedBy(int[] parents) {
    return IntStream.range(0, 1 << (parents.length - 1))
        .map(mask -> mask << 1)
        .filter(
            sample ->
                IntStream.range(1, parents.length)
                    .allMatch(node -> !has(sample, node) || has(sample, parents[node])))
        .toArray();
  }

  @Test
  void exactFindsEveryTreeOfUpToFourEventsFromAnyDataThatTellItsEventsApart() {
    Random random = new Random(1);
    int subsets = 0;
    for (int events = 1; events <= 4; events++) {
      for (int[] truth : allTrees(events)) {
        int[] allowed = samplesAllowedBy(truth);
        TreeResult tree = fit(table(events, allowed), EXACT);
        assertThat(parents(tree)).isEqualTo(truth);
        assertThat(tree.fittingSamples()).isEqualTo(allowed.length);
        for (int trial = 0; trial < 10; trial++) {
          int[] some = Arrays.stream(allowed).filter(sample -> random.nextInt(3) > 0).toArray();
          if (tellsEventsApart(some, allowed, events)) {
            assertThat(parents(fit(table(events, some), EXACT))).isEqualTo(truth);
            subsets++;
          }
        }
      }
    }
    assertThat(subsets).isGreaterThan(100);
  }

  /** Whether every event is seen, and is seen without another wherever the tree allows that. */
  private static boolean tellsEventsApart(int[] some, int[] allowed, int events) {
    for (int i = 1; i <= events; i++) {
      for (int j = 1; j <= events; j++) {
        boolean possible = count(allowed, i, j) < count(allowed, i, i);
        if (count(some, i, i) == 0 || (possible && count(some, i, j) == count(some, i, i))) {
          return false;
        }
      }
    }
    return true;
  }

  @Test
  void exactRefusesWhatNoTreeExplains() {
    assertThatThrownBy(() -> fit(table(3, 0b0010, 0b1110), EXACT))
        .hasMessageContaining("'2' and '3' always come together");
    assertThatThrownBy(() -> fit(table(3, 0b0010, 0b0100, 0b0110, 0b1110), EXACT))
        .hasMessageContaining("'3' occurs only with both '1' and '2'");
  }

  @Test
  void branchingHasTheLargestDirectedWeightOfAllTrees() {
    List<int[]> trees = allTrees(5);
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      int[] samples =
          random
              .ints(4 + random.nextInt(trial % 2 == 0 ? 8 : 150), 0, 64)
              .map(mask -> mask & random.nextInt(64))
              .toArray();
      // Every event is seen.
      samples[0] |= 0b010100;
      samples[1] |= 0b101010;
      double[][] weights = new double[6][6];
      for (int i = 0; i < 6; i++) {
        for (int j = 1; j < 6; j++) {
          double child = count(samples, j, j);
          weights[i][j] = Math.log(count(samples, i, j) / (child * (count(samples, i, i) + child)));
        }
      }
      double best = trees.stream().mapToDouble(tree -> sum(weights, tree)).max().orElseThrow();

      int[] found = parents(fit(table(5, samples), BRANCHING));

      assertThat(isTree(found)).isTrue();
      assertThat(sum(weights, found)).isCloseTo(best, within(1e-9));
    }
  }

  private static double sum(double[][] weights, int[] parents) {
    return IntStream.range(1, parents.length).mapToDouble(j -> weights[parents[j]][j]).sum();
  }

  @Test
  void aResampleCountsAsItsRepeatedSamplesDo() {
    Random random = new Random(3);
    int[] samples = random.ints(130, 0, 32).toArray();
    int[] copies = random.ints(130, 0, 9).toArray();
    int[] repeated =
        IntStream.range(0, 130)
            .flatMap(at -> IntStream.range(0, copies[at]).map(copy -> samples[at]))
            .toArray();

    int[][] together = new PairCounter(table(4, samples)).count(copies);

    for (int i = 0; i <= 4; i++) {
      for (int j = 0; j <= 4; j++) {
        assertThat(together[i][j]).isEqualTo(count(repeated, i, j));
      }
    }
  }

  @Test
  void supportIsTheChanceThatAResampleKeepsTheEdge() {
    // Event 2 hangs from 1 whenever the only sample that has it is drawn.
    int[] samples = new int[40];
    Arrays.fill(samples, 0, 20, 0b010);
    samples[0] = 0b110;

    TreeResult tree = fit(table(2, samples), new TreeOptions(Method.BRANCHING, 50, 4000));

    Edge edge = tree.edges().get(1);
    assertThat(edge.parent()).isEqualTo("1");
    assertThat(edge.probability()).isEqualTo(1 / 20.0);
    assertThat(edge.support().orElseThrow()).isCloseTo(1 - Math.pow(39 / 40.0, 40), within(0.03));
  }

  @Test
  void theSeedDecidesTheSupportAndTheThreadsDoNot() {
    EventTable table = table(6, new Random(4).ints(50, 0, 128).toArray());
    TreeOptions options = new TreeOptions(Method.BRANCHING, 50, 200);

    assertThat(OncogeneticTree.fit(table, options, 1, 1))
        .isEqualTo(OncogeneticTree.fit(table, options, 1, 3))
        .isNotEqualTo(OncogeneticTree.fit(table, options, 2, 1));
  }

  @Test
  void theMostFrequentEventsAreKeptAndTheEarlierOnTies() {
    TreeResult tree = fit(table(4, 0b10100, 0b11000), new TreeOptions(Method.BRANCHING, 2, 0));

    assertThat(tree.edges()).extracting(Edge::event).containsExactly("2", "4");
    assertThat(tree.dropped()).isEqualTo(2);
  }
}
