package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.api.Graphmine;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarProgram;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "Optimisations",
    description =
        "The supersteps that each of PEGASUS's optimisations saves components, on two workers. The"
            + " graph's ids must be integers.")
final class Optimisations extends Benchmark {
  @Parameters(arity = "1..*", paramLabel = "GRAPH")
  List<String> graphs;

  /** Plain HCC, with switches: one vertex may have the lowest label, and blocks may run ahead. */
  private record LowestLabel(long first, boolean isIdempotent) implements ScalarProgram {
    static final long NOBODY = -1;

    @Override
    public double initial(VertexId id, GraphFacts graph) {
      return id.number() == first ? -1 : (double) id.number();
    }

    @Override
    public Flow flow() {
      return Flow.BETWEEN_NEIGHBOURS;
    }

    @Override
    public double combine2(double weight, double label) {
      return label;
    }

    @Override
    public double identity() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double combineAll(double left, double right) {
      return Math.min(left, right);
    }

    @Override
    public double assign(double old, double fold) {
      return Math.min(old, fold);
    }
  }

  public static void main(String[] args) {
    new Optimisations().launch(args);
  }

  @Override
  void measure() throws IOException {
    System.out.println(
        "| graph | plain HCC | hubs first | diagonal | diagonal, clustered blocks | union-find and"
            + " hooking |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (String graph : graphs) {
      Summary hashed =
          run(
              Graphmine.graph(graph),
              hcc("plain", LowestLabel.NOBODY, false),
              hcc("diagonal", LowestLabel.NOBODY, true),
              new Degrees(),
              new Components());
      long hub =
          Long.parseLong(hashed.getList("degrees.top", Summary.class).get(0).getString("vertex"));
      Summary placed =
          run(
              Graphmine.graph(graph).placedByFennel(),
              hcc("hubs", hub, false),
              hcc("diagonal", LowestLabel.NOBODY, true));
      System.out.printf(
          "| %s | %s | %s | %s | %s | %s |%n",
          Path.of(graph).getFileName(),
          cost(hashed, "plain"),
          cost(placed, "hubs"),
          cost(hashed, "diagonal"),
          cost(placed, "diagonal"),
          cost(hashed, "components"));
    }
  }

  private static Analysis hcc(String name, long first, boolean diagonal) {
    return new ScalarGimv(name, new LowestLabel(first, diagonal), Convergence.fixedPoint());
  }

  private static Summary run(Graphmine graph, Analysis first, Analysis... others)
      throws IOException {
    return graph
        .running(new RunOptions().workers(2))
        .overwriting()
        .run(DATA.resolve("optimisations").toString(), first, others)
        .summary();
  }

  private static long cost(Summary summary, String phase) {
    return summary.getLong("run.phases." + phase + ".supersteps");
  }
}
