package org.graphmine.report.mining;

import java.util.Optional;
import org.graphmine.computations.pagerank.PageRankResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** PageRank: whether it converged, the distribution of the ranks, and the highest. */
public record PageRankSection(PageRankResult ranks) implements Section {
  private static final int RANKS_PRINTED = 5;

  public static Optional<Section> find(ResultView result) {
    return PageRankResult.find(result).map(PageRankSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "PageRank",
        "%s; the highest are",
        IterationText.convergence(ranks.converged(), ranks.iterations(), ranks.lastChange()));
    IterationText.printTop(ranks.top(), RANKS_PRINTED, text);
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            ranks.iterations(),
            "PageRank iteration",
            "PageRank iterations",
            IterationText.outcome(ranks.converged(), ranks.top())));
    page.add(Distributions.ofRealValues("PageRank", "PageRank", ranks.distribution()));
    page.add(Table.ofTopVertices("Highest PageRank", "PageRank", ranks.top()));
  }
}
