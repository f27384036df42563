package org.graphmine.benchmarks;

import com.google.common.collect.ImmutableList;
import java.util.Locale;

/** What the contenders race at. The answer is the first column after the id. */
enum Workload {
  PAGERANK("--iterations", "20"),
  COMPONENTS,
  TRIANGLES,
  DIAMETER;

  final ImmutableList<String> options;

  Workload(String... options) {
    this.options = ImmutableList.copyOf(options);
  }

  /** graphmine's verb, which is also the name of its phase. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
