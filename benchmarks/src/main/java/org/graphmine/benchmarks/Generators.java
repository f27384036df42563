package org.graphmine.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.math.IntMath;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import org.graphmine.formats.storage.LocalFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Generators",
    description = "How the time of each generator grows with ten times the edges.")
final class Generators extends Benchmark {
  @Option(names = "--edges", description = "Of the larger graphs. Default: ${DEFAULT-VALUE}.")
  int edges = 100_000_000;

  public static void main(String[] args) {
    new Generators().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    for (String model :
        List.of(
            "rmat",
            "gnp",
            "planted-clique",
            "hidden-partition",
            "chung-lu",
            "regular",
            "apollonian")) {
      Result small = generate(model, edges / 10);
      Result large = generate(model, edges);
      double growth = large.figure("generate.edges") / small.figure("generate.edges");
      System.out.printf(
          "%s: %.1f s, then %.1f s for %.0f M edges%n",
          model, small.seconds(), large.seconds(), large.figure("generate.edges") / 1e6);
      // Linear, with room for a table that outgrows the cache.
      atMost(
          "growth of its time over that of its edges",
          large.seconds() / small.seconds() / growth,
          1.5);
      LocalFile.of(large.folder()).delete();
    }
  }

  /** All but the planar model have a mean degree of about 20. */
  private static Result generate(String model, int edges) throws IOException, InterruptedException {
    int vertices = edges / 10;
    double chance = 20.0 / vertices;
    int scale = IntMath.log2(vertices, RoundingMode.FLOOR);
    String parameters =
        switch (model) {
          case "rmat" ->
              "--scale=" + scale + " --edge-factor=" + Math.round(edges / Math.scalb(1.0, scale));
          case "gnp" -> "--vertices=" + vertices + " --p=" + chance;
          case "planted-clique" -> "--clique=30 --vertices=" + vertices + " --p=" + chance;
          case "hidden-partition" ->
              "--parts=2 --vertices=" + vertices + " --p=" + 1.5 * chance + " --q=" + chance / 2;
          case "apollonian" -> "--steps=" + edges / 3;
          default -> "--degree=20 --vertices=" + vertices;
        };
    return graphmine(
        "generated",
        Splitter.on(' ').splitToList("generate " + model + " " + parameters).toArray());
  }
}
