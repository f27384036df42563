package org.graphmine.cli;

import java.util.List;
import org.graphmine.engine.block.BlockAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "triangles",
    description = "Triangles, in all and through each vertex, and clustering.",
    footer = {
      "  graphmine triangles friendships.txt -o triangles",
      "  graphmine triangles big.txt --method wedges --error 0.01",
      "  graphmine triangles huge.txt --method colorful --colours 10"
    })
final class TrianglesVerb extends AnalysisVerb {
  @Mixin private TrianglesOptions triangles;

  @Override
  List<BlockAnalysis> analyses() {
    return List.of(triangles.analysis());
  }
}
