package org.graphmine.testing;

import java.util.List;

/** Into how many blocks a job cuts the graph, and how many threads share each of them. */
public record Parallelism(int blocks, int threads) {
  public static final Parallelism SEQUENTIAL = new Parallelism(1, 1);

  /** One, two and three blocks, on one thread and on several. */
  public static List<Parallelism> all() {
    return List.of(SEQUENTIAL, new Parallelism(1, 4), new Parallelism(2, 1), new Parallelism(3, 2));
  }
}
