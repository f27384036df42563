package org.graphmine.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import org.graphmine.computations.centrality.Centrality;
import org.graphmine.computations.communities.Communities;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.cores.Cores;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.snapshots.Snapshots;
import org.graphmine.computations.strong.StrongComponents;
import org.graphmine.engine.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graphmine analyze}. */
@Command(
    name = "analyze",
    description = "Degrees, PageRank, components, diameter and triangles, in one job.",
    footer = {
      "  graphmine analyze edges.txt",
      "  graphmine analyze edges.txt --all",
      "  graphmine analyze part-*.gz --undirected -o result"
    })
public final class AnalyzeVerb extends AnalysisVerb {
  @Mixin private PageRankOptions pageRank;
  @Mixin private DiameterOptions diameter;
  @Mixin private TrianglesOptions triangles;

  @Option(
      names = "--all",
      order = 39,
      description =
          "Also find cores, strong components, centrality and communities, each with its defaults."
              + " The graph must fit one worker. --weighted also applies to the communities.")
  private boolean all;

  @Option(
      names = "--snapshots",
      paramLabel = "N",
      order = 40,
      description = "Also measure the growing graph at N moments. The edges need a time column.")
  private @Nullable Integer snapshots;

  @Override
  protected boolean isWeighted() {
    return pageRank.isWeighted();
  }

  @Override
  protected List<Task<?>> analyses() {
    List<Task<?>> analyses =
        new ArrayList<>(
            List.of(
                new Degrees(),
                pageRank.analysis(),
                new Components(),
                diameter.analysis(),
                triangles.analysis()));
    if (all) {
      analyses.addAll(
          List.of(new Cores(), new StrongComponents(), new Centrality(), new Communities()));
    }
    if (snapshots != null) {
      analyses.add(new Snapshots(snapshots));
    }
    return analyses;
  }
}
