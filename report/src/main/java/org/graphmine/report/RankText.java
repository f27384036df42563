package org.graphmine.report;

import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;

/** The sections of the short summary that rank vertices. */
final class RankText {
  private static final int RANKS_SHOWN = 5;
  private static final int CLOSEST_SHOWN = 10;

  private final SummaryText text;

  RankText(SummaryText text) {
    this.text = text;
  }

  void pageRank(Summary ranks) {
    text.line("PageRank", "%s; the highest are", convergence(ranks));
    list(ranks.getList("top", Summary.class).stream().limit(RANKS_SHOWN));
  }

  void walk(Summary walk) {
    List<String> seeds = walk.getList("seeds", String.class);
    List<Summary> closest =
        walk.getList("top", Summary.class).stream()
            .filter(top -> top.getDouble("value") > 0 && !seeds.contains(top.getString("vertex")))
            .toList();
    text.line(
        "Walk",
        "%s; %s",
        convergence(walk),
        closest.isEmpty()
            ? "no other vertex comes near the seeds"
            : "after the seeds, the closest are");
    list(closest.stream().limit(CLOSEST_SHOWN));
  }

  private static String convergence(Summary ranks) {
    String iterations = SummaryText.counted(ranks.getLong("iterations"), "iteration");
    return ranks.getBoolean("converged")
        ? "converged in " + iterations
        : "not converged after %s (last change %.1e)"
            .formatted(iterations, ranks.getDouble("last_change"));
  }

  private void list(Stream<Summary> vertices) {
    vertices.forEach(
        top -> text.line("", "  %-10.4g %s", top.getDouble("value"), top.getString("vertex")));
  }
}
