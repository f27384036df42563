package org.graphmine.partitioners.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.partitioners.Penalty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PartChoiceTest {
  private static final int PARTS = 12;

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theLightestAndTheNeighbouringPartsIncludeTheBestOfAllByFennelsFormula(int seed) {
    Random random = new Random(seed);
    double[] loads = random.doubles(PARTS, 0, 100).toArray();
    int lightest =
        IntStream.range(0, PARTS)
            .boxed()
            .min(Comparator.comparingDouble(part -> loads[part]))
            .orElseThrow();
    int[] neighbourParts = random.ints(random.nextInt(10), 0, PARTS).toArray();
    NeighbourCounts counts = new NeighbourCounts(PARTS);
    Arrays.stream(neighbourParts).forEach(part -> counts.add(part, 1));
    Penalty penalty = new Penalty(0.1, 1.5);

    int chosen =
        PartChoice.amongNeighbours(
            lightest,
            counts,
            part -> loads[part] < 70,
            part -> penalty.score(counts.count(part), 2, loads[part]));

    double[] scores =
        Arrays.stream(loads).map(load -> -2 * 0.1 * 1.5 * Math.pow(load, 0.5)).toArray();
    Arrays.stream(neighbourParts).forEach(part -> scores[part]++);
    assertThat(
            IntStream.range(0, PARTS)
                .filter(part -> loads[part] < 70)
                .boxed()
                .max(Comparator.comparingDouble(part -> scores[part])))
        .contains(chosen);
  }

  @Test
  void theFirstOfEqualPartsWinsUnlessTheConstraintsBreakTheTie() {
    PartChoice.Constraints highestNumber =
        new PartChoice.Constraints() {
          @Override
          public boolean allows(int part) {
            return part != 4;
          }

          @Override
          public boolean winsTie(int part, int best) {
            return part > best;
          }
        };

    assertThat(PartChoice.among(2, 5, index -> index, part -> true, part -> 0)).isEqualTo(2);
    assertThat(PartChoice.among(2, 5, index -> index, highestNumber, part -> 0)).isEqualTo(3);
  }

  @Test
  void aVertexStaysUnplacedOnlyIfNoPartIsAllowed() {
    int unplaced = NeighbourCounts.UNPLACED;

    assertThat(PartChoice.among(unplaced, 3, index -> index, part -> false, part -> 1))
        .isEqualTo(unplaced);
    assertThat(PartChoice.among(unplaced, 3, index -> index, part -> part == 1, part -> -1e9))
        .isOne();
  }
}
