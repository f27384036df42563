package org.graphmine.cli;

import java.util.List;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "pagerank",
    description = "PageRank, along the direction of the edges.",
    footer = {
      "  graphmine pagerank links.txt.gz",
      "  graphmine pagerank links.txt.gz --damping 0.9 --iterations 20"
    })
final class PageRankVerb extends AnalysisVerb {
  @Mixin private PageRankOptions pageRank;

  @Override
  boolean isWeighted() {
    return pageRank.isWeighted();
  }

  @Override
  List<Analysis> analyses() {
    return List.of(pageRank.analysis());
  }
}
