package org.graphmine.cli;

import java.util.List;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;

@Command(
    name = "triangles",
    description = "Triangles, in all and through each vertex, and clustering.",
    footer = "  graphmine triangles friendships.txt -o triangles")
final class TrianglesVerb extends AnalysisVerb {
  @Override
  List<Analysis> analyses() {
    return List.of(new Triangles());
  }
}
