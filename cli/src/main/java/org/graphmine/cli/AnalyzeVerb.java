package org.graphmine.cli;

import java.util.List;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.snapshots.Snapshots;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.launch.Work;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Degrees, PageRank, components, diameter and triangles, in one job.",
    footer = {
      "  graphmine analyze edges.txt",
      "  graphmine analyze part-*.gz --undirected -o result"
    })
final class AnalyzeVerb extends AnalysisVerb {
  @Mixin private PageRankOptions pageRank;
  @Mixin private DiameterOptions diameter;
  @Mixin private TrianglesOptions triangles;

  @Option(
      names = "--snapshots",
      paramLabel = "N",
      order = 40,
      description = "Also measure the growing graph at N moments. The edges need a time column.")
  private @Nullable Integer snapshots;

  @Override
  boolean isWeighted() {
    return pageRank.isWeighted();
  }

  /**
   * Snapshots are a job of their own, since their edges carry times. It goes first, to fail early.
   */
  @Override
  Work prepare(RunOptions options) {
    Work whole = super.prepare(options);
    if (snapshots == null) {
      return whole;
    }
    Snapshots series = new Snapshots(snapshots);
    InputPlan timed = input().plan(options, input().readOptions().undirected(true).timed(true));
    return run -> {
      Summary taken =
          run.analyse(timed, List.of(series), HashPlacement.INSTANCE, run.scratch("snapshots.tsv"));
      return whole
          .doIn(run)
          .put("snapshots", taken.getList("snapshots", Summary.class))
          .put("run.phases.snapshots", taken.getSection("run.phases.snapshots"));
    };
  }

  @Override
  List<BlockAnalysis> analyses() {
    return List.of(
        new Degrees(),
        pageRank.analysis(),
        new Components(),
        diameter.analysis(),
        triangles.analysis());
  }
}
