package org.graphmine.benchmarks;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the contenders race at. */
enum Workload {
  PAGERANK("pagerank", "pagerank", "pagerank", "--iterations", "20"),
  COMPONENTS("components", "component", "components"),
  TRIANGLES("triangles", "triangles", "triangles"),
  DIAMETER("diameter", "radius", "diameter"),
  CORES("cores", "core", "cores"),
  STRONG("strong_components", "strong_component", "components", "--strong"),
  COMMUNITIES("communities", "community", "communities"),
  PATHS("paths", "distance", "paths"),
  CENTRALITY("centrality", "betweenness", "centrality", "--samples", "16"),
  CLUSTERING("triangles", "directed_clustering", "triangles", "--directed");

  /** The phase of graphmine's run that computes the answer. */
  final String phase;

  /** The column of graphmine's table that holds the answer. */
  final String column;

  private final ImmutableList<String> verbAndOptions;

  Workload(String phase, String column, String... verbAndOptions) {
    this.phase = phase;
    this.column = column;
    this.verbAndOptions = ImmutableList.copyOf(verbAndOptions);
  }

  /** graphmine's arguments. Paths start at the source of the first arc. */
  List<String> arguments(Path edges) throws IOException {
    List<String> arguments = new ArrayList<>(verbAndOptions);
    arguments.add(edges.toString());
    if (this == PATHS) {
      try (Stream<String> lines = Files.lines(edges)) {
        String first = lines.filter(line -> line.matches("\\d.*")).findFirst().orElseThrow();
        arguments.addAll(List.of("--from", first.replaceFirst("\\s.*", "")));
      }
    }
    return arguments;
  }

  /** Whether the answer labels groups, which each contender names in its own way. */
  boolean isGrouping() {
    return this == COMPONENTS || this == STRONG || this == COMMUNITIES;
  }

  /** Its name in the tables, and for the peers. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
