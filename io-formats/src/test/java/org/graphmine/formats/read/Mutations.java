package org.graphmine.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.graphmine.formats.BadInputException;

/** Damages files at random, and checks that each gives a graph or a refusal. */
public final class Mutations {
  /** Makes a damaged file. */
  public interface DamagedFile {
    byte[] next(Random random) throws IOException;
  }

  private Mutations() {}

  /** A copy that is cut short, or has a few bytes changed. */
  public static byte[] damage(byte[] sound, Random random) {
    if (random.nextInt(20) == 0) {
      return Arrays.copyOf(sound, random.nextInt(sound.length));
    }
    byte[] bytes = sound.clone();
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
    }
    return bytes;
  }

  public static void assertGraphOrRefusal(InputFixtures inputs, int rounds, DamagedFile files)
      throws IOException {
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      try {
        InputPlan plan = InputFixtures.plan(inputs.file("damaged", files.next(new Random(seed))));
        assertThat(InputFixtures.records(plan.splitsOf(1))).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).as("seed %d", seed).hasMessageStartingWith("damaged");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refused).isGreaterThan(rounds / 4);
  }
}
