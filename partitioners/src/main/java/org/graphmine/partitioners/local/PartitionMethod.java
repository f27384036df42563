package org.graphmine.partitioners.local;

import java.util.Arrays;
import java.util.Locale;
import org.graphmine.partitioners.streaming.Rival;
import org.jspecify.annotations.Nullable;

/** The methods that run on one machine, and which settings each takes. */
public enum PartitionMethod {
  MULTILEVEL(null),
  FENNEL(null),
  LDG(Rival.LDG),
  GREEDY(Rival.GREEDY),
  EXP_GREEDY(Rival.EXP_GREEDY),
  TRIANGLES(Rival.TRIANGLES),
  LINEAR_TRIANGLES(Rival.LINEAR_TRIANGLES),
  EXP_TRIANGLES(Rival.EXP_TRIANGLES),
  NON_NEIGHBOURS(Rival.NON_NEIGHBOURS),
  BALANCED(Rival.BALANCED),
  HASH(Rival.HASH);

  final @Nullable Rival rival;

  PartitionMethod(@Nullable Rival rival) {
    this.rival = rival;
  }

  /**
   * The method that {@code --method} calls by this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static PartitionMethod named(String name) {
    return Arrays.stream(values())
        .filter(method -> method.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no method '%s'; choose from %s"
                        .formatted(name, Arrays.toString(values()))));
  }

  public boolean hasOrder() {
    return this != MULTILEVEL && this != HASH;
  }

  /** Whether a second pass could learn anything from the first. */
  public boolean hasPasses() {
    return hasOrder() && this != BALANCED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
