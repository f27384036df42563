package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graphmine rwr}. */
@Command(
    name = "rwr",
    description = "Random walk with restart: the vertices closest to some seeds.",
    footer = {
      "  graphmine rwr edges.txt --from alice",
      "  graphmine rwr ratings.csv --from 7 --from 12 --weighted"
    })
public final class RwrVerb extends AnalysisVerb {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "ID",
      order = 1,
      description = "A seed, where the walk restarts. Repeat it for several.")
  private List<String> seeds;

  @Mixin private PageRankOptions pageRank;

  @Override
  protected List<Task<?>> analyses() {
    return List.of(pageRank.walkFrom(seeds));
  }

  @Override
  protected boolean isWeighted() {
    return pageRank.isWeighted();
  }
}
