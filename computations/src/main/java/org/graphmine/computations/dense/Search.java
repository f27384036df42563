package org.graphmine.computations.dense;

import java.util.Arrays;
import java.util.Locale;

/** How a dense subgraph is looked for. */
public enum Search {
  /** Remove a vertex of least degree again and again, and keep the best set seen. */
  PEELING,
  /** Climb from the neighbourhoods of many vertices. For quasi-cliques. */
  LOCAL_SEARCH,
  /** The better of those two. For quasi-cliques. */
  BEST,
  /** Minimum cuts. For the average degree. */
  EXACT;

  /** The method that {@code --method} calls by this name. Peeling is also known as greedy. */
  public static Search named(String name) {
    return Arrays.stream(values())
        .filter(
            search ->
                search.toString().equals(name) || (search == PEELING && name.equals("greedy")))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no method '%s'; choose from %s"
                        .formatted(name, Arrays.toString(values()))));
  }

  boolean climbs() {
    return this == LOCAL_SEARCH || this == BEST;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
