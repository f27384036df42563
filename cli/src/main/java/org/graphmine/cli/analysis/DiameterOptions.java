package org.graphmine.cli.analysis;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.Diameter.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the neighbourhood function. */
final class DiameterOptions {
  private enum Sketch {
    HLL,
    FM
  }

  @Option(
      names = "--sketch",
      paramLabel = "hll|fm",
      order = 20,
      description =
          "Estimate distances with HyperLogLog or Flajolet-Martin sketches. Default: hll, but exact"
              + " up to "
              + Diameter.SMALL_GRAPH
              + " vertices, and sampled sources if paths are over "
              + Diameter.SMALL_WORLD_HOPS
              + " hops long.")
  private @Nullable Sketch sketch;

  @Option(
      names = "--registers",
      paramLabel = "N",
      order = 21,
      description =
          "The size of each vertex's sketch: a power of two from 16 to 1024. Four times as many"
              + " halve the error. Default: "
              + Diameter.DEFAULT_REGISTERS
              + ".")
  private @Nullable Integer registers;

  @Option(
      names = "--sources",
      paramLabel = "N",
      order = 22,
      description =
          "Estimate distances by searching from N sampled vertices of each component, at least 16."
              + " Four times as many halve the error. Default, where paths are long: "
              + Diameter.DEFAULT_SOURCES
              + ".")
  private @Nullable Integer sources;

  @Option(
      names = "--longest",
      order = 23,
      description =
          "Also find the true diameter, usually in tens or hundreds of searches. The graph must fit"
              + " one worker.")
  private boolean longest;

  @Option(
      names = "--exact",
      order = 24,
      description =
          "Find distances, and the true diameter, by searching from every vertex. The time grows"
              + " with vertices times edges.")
  private boolean exact;

  @Option(
      names = "--directed",
      order = 25,
      description =
          "Measure distances along the direction of the edges. This affects only the distances:"
              + " PageRank always follows the direction, and components and triangles always ignore"
              + " it.")
  private boolean directed;

  Diameter analysis() {
    return new Diameter(
        method(),
        requireNonNullElse(registers, Diameter.DEFAULT_REGISTERS),
        directed,
        requireNonNullElse(sources, Diameter.DEFAULT_SOURCES),
        longest);
  }

  private Method method() {
    if (sources != null) {
      checkArgument(
          !exact && sketch == null && registers == null,
          "--sources is a method of its own, so it takes none of --exact, --sketch and"
              + " --registers");
      return Method.SAMPLED;
    }
    if (sketch == null && registers == null) {
      return exact ? Method.EXACT : Method.AUTO;
    }
    checkArgument(!exact, "--exact uses no sketch, so it takes neither --sketch nor --registers");
    return sketch == Sketch.FM ? Method.FM : Method.HLL;
  }
}
