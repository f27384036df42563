package org.graphmine.benchmarks;

import com.google.common.collect.Table;
import java.nio.file.Path;
import java.util.List;

/** Prints the scores on one graph as Markdown. */
final class ScoreTables {
  private ScoreTables() {}

  static void printHeading(Path graph) {
    System.out.printf("%n%s%n%n", graph);
    System.out.println(
        "| task | program | whole process, s | ÷ direct | computing, s | memory, GB | runs |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
  }

  static void printRow(Workload task, Contender contender, Score score, Score ours) {
    System.out.printf("| %s | %s ", task, contender);
    if (score.finished()) {
      System.out.printf(
          "| %.2f | %.2f | %.2f | %.2f | %d |%n",
          score.seconds(),
          score.timesAsLongAs(ours),
          score.computeSeconds(),
          score.gigabytes(),
          score.runs());
    } else {
      System.out.printf(
          "| over %.0f | over %.0f | | | stopped |%n",
          score.seconds(), Math.floor(score.timesAsLongAs(ours)));
    }
  }

  /** Tasks as rows, and programs as columns. */
  static void printCompact(Table<Workload, Contender, Score> scores) {
    List<Contender> programs = scores.columnKeySet().stream().sorted().toList();
    System.out.printf(
        "%nSeconds of the whole process (of computing alone), and memory:%n%n| task |");
    programs.forEach(program -> System.out.printf(" %s |", program));
    System.out.printf("%n|%s%n", " --- |".repeat(programs.size() + 1));
    for (Workload task : scores.rowKeySet()) {
      System.out.printf("| %s |", task);
      for (Contender program : programs) {
        Score score = scores.get(task, program);
        System.out.print(score == null ? " |" : " " + cell(score) + " |");
      }
      System.out.println();
    }
  }

  private static String cell(Score score) {
    return score.finished()
        ? "%.2f (%.2f), %.2f GB"
            .formatted(score.seconds(), score.computeSeconds(), score.gigabytes())
        : "over %.0f".formatted(score.seconds());
  }
}
