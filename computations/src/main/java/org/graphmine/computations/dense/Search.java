package org.graphmine.computations.dense;

import java.util.Arrays;
import java.util.Locale;

/** The algorithm that searches for a dense subgraph. */
public enum Search {
  /** Repeatedly removes a vertex of minimum degree, and keeps the best set seen. */
  PEELING,
  /** Hill climbing from the neighbourhoods of many vertices. For quasi-cliques. */
  LOCAL_SEARCH,
  /** The better of those two. For quasi-cliques. */
  BEST,
  /** Minimum cuts. For the average degree. */
  EXACT;

  /** The method that {@code --method} selects by this name. Peeling is also known as greedy. */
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

  boolean usesLocalSearch() {
    return this == LOCAL_SEARCH || this == BEST;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
