package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The GAP Benchmark Suite as a peer. Its programs print a summary, and no row for each vertex. */
final class Gap {
  /** The path is never searched, since pr, cc and tc are other programs there. */
  private static final String FOLDER = System.getenv().getOrDefault("GAP_BIN", "");

  private static final Pattern TOP_ENTRY = Pattern.compile("(?m)^(\\d+):(\\S+)$");
  private static final Pattern VERTICES = Pattern.compile("Graph has (\\d+) nodes");
  private static final Pattern COMPONENTS = Pattern.compile("There are (\\d+) components");
  private static final Pattern TRIANGLES = Pattern.compile("(\\d+) triangles");

  private Gap() {}

  /** Why it cannot run, if it cannot. */
  static Optional<String> absence() {
    return !FOLDER.isEmpty()
            && Stream.of("pr", "cc", "tc").allMatch(name -> Files.isExecutable(program(name)))
        ? Optional.empty()
        : Optional.of("name the folder that holds its pr, cc and tc in GAP_BIN.");
  }

  private static Path program(String name) {
    return Path.of(FOLDER, name).toAbsolutePath();
  }

  /** One trial, without analysis. GAP tells a file's format by its name, so it is given a link. */
  static List<String> command(Workload task, Path edges) throws IOException {
    Path link = Benchmark.SCRATCH.resolve("edges.el");
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, edges.toAbsolutePath());
    List<String> command =
        new ArrayList<>(
            switch (task) {
              case PAGERANK -> List.of(program("pr").toString(), "-i", "20", "-t", "0");
              case COMPONENTS -> List.of(program("cc").toString());
              case TRIANGLES -> List.of(program("tc").toString(), "-s");
              default -> throw new IllegalArgumentException("GAP does not race at " + task);
            });
    command.addAll(List.of("-n", "1", "-f", link.toString()));
    return command;
  }

  /** Runs it once more, untimed, and gives the distance of its summary from an answer. */
  static double distanceTo(Answer ours, Workload task, Path edges)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(command(task, edges));
    command.add("-a");
    String output = Measurement.of(new ProcessBuilder(command)).output();
    return switch (task) {
      case PAGERANK -> rankDistance(ours, output);
      case COMPONENTS -> componentDistance(ours, output);
      default -> Math.abs(Contender.numberIn(output, TRIANGLES) - ours.values().sum() / 3);
    };
  }

  /**
   * GAP loses rank at sinks and gives some to unused ids, which only scales the converged ranks. So
   * its top vertices are compared by their shares of the rank that they hold together, in L1. Added
   * to that is the share by which they fall short of being our top vertices.
   */
  static double rankDistance(Answer ours, String output) {
    List<MatchResult> top = top(output);
    double theirSum = top.stream().mapToDouble(Gap::value).sum();
    double ourSum = top.stream().mapToDouble(entry -> ours.at(vertex(entry))).sum();
    double best = ours.values().sorted().skip(Math.max(0, ours.size() - top.size())).sum();
    double distance = Math.abs(1 - ourSum / best);
    for (MatchResult entry : top) {
      distance += Math.abs(value(entry) / theirSum - ours.at(vertex(entry)) / ourSum);
    }
    return distance;
  }

  /** Compares the count and the largest sizes. To GAP, each unused id is a component of size 1. */
  static double componentDistance(Answer ours, String output) {
    long[] sizes = ours.groupSizes();
    double unused = Contender.numberIn(output, VERTICES) - ours.size();
    double distance = Math.abs(Contender.numberIn(output, COMPONENTS) - unused - sizes.length);
    int at = sizes.length;
    for (MatchResult entry : top(output)) {
      distance += Math.abs(value(entry) - (at > 0 ? sizes[--at] : 1));
    }
    return distance;
  }

  private static List<MatchResult> top(String output) {
    List<MatchResult> top = TOP_ENTRY.matcher(output).results().toList();
    checkState(!top.isEmpty(), "GAP printed no analysis: %s", output);
    return top;
  }

  private static long vertex(MatchResult entry) {
    return Long.parseLong(entry.group(1));
  }

  private static double value(MatchResult entry) {
    return Double.parseDouble(entry.group(2));
  }
}
