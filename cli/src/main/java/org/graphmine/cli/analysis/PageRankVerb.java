package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code graphmine pagerank}. */
@Command(
    name = "pagerank",
    description = "PageRank, along the direction of the edges.",
    footer = {
      "  graphmine pagerank links.txt.gz",
      "  graphmine pagerank links.txt.gz --damping 0.9 --iterations 20"
    })
public final class PageRankVerb extends AnalysisVerb {
  @Mixin private PageRankOptions pageRank;

  @Override
  protected boolean isWeighted() {
    return pageRank.isWeighted();
  }

  @Override
  protected List<Task<?>> analyses() {
    return List.of(pageRank.analysis());
  }
}
