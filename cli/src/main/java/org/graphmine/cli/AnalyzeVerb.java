package org.graphmine.cli;

import java.util.List;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

  @Override
  List<Analysis> analyses() {
    return List.of(
        new Degrees(), pageRank.analysis(), new Components(), diameter.analysis(), new Triangles());
  }
}
