package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.api.Graphmine;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.Diameter.Method;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "DiameterCoverage",
    description =
        "How often the stated 95%% intervals hold the exact effective diameter and average"
            + " distance, and what run-length coding saves.")
final class DiameterCoverage extends Benchmark {
  private static final List<String> FIGURES = List.of("effective", "average_distance");

  @Parameters(arity = "1..*", paramLabel = "GRAPH")
  List<Path> graphs = List.of();

  @Option(names = "--seeds", description = "Default: ${DEFAULT-VALUE}.")
  int seeds = 100;

  @Option(names = "--sketch", description = "HLL or FM. Default: ${DEFAULT-VALUE}.")
  Method sketch = Method.HLL;

  @Option(names = "--registers", description = "Default: ${DEFAULT-VALUE}.")
  int registers = Diameter.DEFAULT_REGISTERS;

  public static void main(String[] args) {
    new DiameterCoverage().launch(args);
  }

  /** One run among many in a job. It moves its figures to a section of its own name. */
  private record Trial(String name, Diameter diameter, long seed) implements Analysis {
    @Override
    public List<String> columns() {
      return List.of();
    }

    @Override
    public Step onBlock(Block block, Step then) {
      Block seeded =
          new Block(
              block.index(),
              block.blocks(),
              block.graph(),
              block.links(),
              block.boundary(),
              block.results(),
              block.reporter(),
              seed);
      return diameter.onBlock(
          seeded,
          superstep -> {
            Summary summary = block.reporter().summary();
            summary.put(name, summary.getSection("diameter")).put("diameter", new Summary());
            return then.run(superstep);
          });
    }

    @Override
    public Phase onVertices(Phase then) {
      throw new UnsupportedOperationException("trials run on the block engine");
    }
  }

  /** The exact figures of a graph, and the summary of a job that estimated them with each seed. */
  record Trials(Summary truth, Summary job, int seeds) {
    static Trials run(Path graph, Diameter diameter, int seeds, Path folder) throws IOException {
      Graphmine runner = Graphmine.graph(graph.toString()).overwriting();
      Diameter exact = new Diameter(Method.EXACT, diameter.registers(), diameter.directed());
      Analysis[] others =
          IntStream.rangeClosed(2, seeds)
              .mapToObj(seed -> new Trial("seed" + seed, diameter, seed))
              .toArray(Analysis[]::new);
      return new Trials(
          runner.run(folder.toString(), exact).summary().getSection("diameter"),
          runner.run(folder.toString(), new Trial("seed1", diameter, 1), others).summary(),
          seeds);
    }

    private List<Summary> estimates() {
      return IntStream.rangeClosed(1, seeds).mapToObj(s -> job.getSection("seed" + s)).toList();
    }

    private List<List<Double>> intervals(String figure) {
      return estimates().stream().map(e -> e.getList(figure + "_interval", Double.class)).toList();
    }

    double coverage(String figure) {
      double value = truth.getDouble(figure);
      return (double)
              intervals(figure).stream().filter(i -> i.get(0) <= value && value <= i.get(1)).count()
          / seeds;
    }

    /** The median, as a share of the true value. */
    double halfWidth(String figure) {
      return median(intervals(figure), i -> (i.get(1) - i.get(0)) / 2) / truth.getDouble(figure);
    }

    /** The relative errors, smallest first. */
    double[] errors(String figure) {
      return estimates().stream()
          .mapToDouble(e -> Math.abs(e.getDouble(figure) / truth.getDouble(figure) - 1))
          .sorted()
          .toArray();
    }
  }

  @Override
  void measure() throws IOException {
    Diameter diameter = new Diameter(sketch, registers, false);
    for (Path graph : graphs) {
      Trials trials = Trials.run(graph, diameter, seeds, DATA.resolve("diameter-coverage"));
      System.out.println(graph.getFileName());
      for (String figure : FIGURES) {
        double[] errors = trials.errors(figure);
        System.out.printf(
            "%s is %.3f; interval +-%.1f%%; error under %.1f%% for 95%% of seeds, worst %.1f%%%n",
            figure,
            trials.truth.getDouble(figure),
            100 * trials.halfWidth(figure),
            100 * errors[(95 * seeds - 1) / 100],
            100 * errors[seeds - 1]);
        atLeast("coverage of " + figure, trials.coverage(figure), 0.9);
      }
      System.out.printf(
          "sketches sent: %,.1f MB a run, coded to %,.1f MB%n%n",
          trials.job.getDouble("run.sketch_bytes.raw") / 1e6 / seeds,
          trials.job.getDouble("run.sketch_bytes.coded") / 1e6 / seeds);
    }
  }
}
