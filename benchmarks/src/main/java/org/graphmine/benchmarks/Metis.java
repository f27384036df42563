package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.api.Result;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.local.Gpmetis;
import org.graphmine.partitioners.local.MetisGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Metis",
    description =
        "Partitions R-MAT beside gpmetis, which must be on the PATH. Each whole process reads the"
            + " same METIS file.")
final class Metis extends Benchmark {
  @Option(names = "--scale", description = "Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--parts", description = "Default: ${DEFAULT-VALUE}.")
  int parts = 32;

  public static void main(String[] args) {
    new Metis().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    Path graph = metisFile();
    System.out.println("| method | whole process, s | peak memory, GB | cut, % | largest part |");
    System.out.println("| --- | --- | --- | --- | --- |");
    String imbalance = "-ufactor=" + Gpmetis.ufactor(Goal.of(parts));
    Measurement metis =
        Measurement.of(
            new ProcessBuilder("gpmetis", imbalance, graph.toString(), Integer.toString(parts)));
    print(
        "gpmetis",
        metis,
        graphmine("metis", "evaluate", graph, "--partition", graph + ".part." + parts));
    Result streamed = row("fennel, file order", graph, "--method=fennel", "--order=file");
    Result loaded = row("fennel, degree order", graph, "--method=fennel", "--order=degree");
    Result multilevel = row("multilevel", graph, "--method=multilevel", "--balance=vertices");
    System.out.println();
    atLeast("speed of one pass over gpmetis, streamed", metis.seconds() / streamed.seconds(), 5);
    atLeast("speed of one pass over gpmetis, loaded", metis.seconds() / loaded.seconds(), 5);
    atLeast("speed of multilevel over gpmetis", metis.seconds() / multilevel.seconds(), 1);
  }

  private Path metisFile() throws IOException, InterruptedException {
    Path file = DATA.resolve("rmat-" + scale + ".graph");
    if (!Files.exists(file)) {
      InputPlan edges =
          InputPlan.of(List.of(NamedLocation.local(rmat(scale, 16).toString())), new ReadOptions());
      LocalFile draft = LocalFile.of(DATA.resolve("draft.graph"));
      MetisGraph.write(SimpleGraph.read(edges, new Summary()).graph(), Balance.VERTICES, draft);
      draft.moveTo(LocalFile.of(file));
    }
    return file;
  }

  private Result row(String name, Path graph, String method, String setting)
      throws IOException, InterruptedException {
    Result result = graphmine("metis", "partition", graph, "--parts", parts, method, setting);
    print(name, result.measurement(), result);
    return result;
  }

  private static void print(String name, Measurement cost, Result scored) {
    System.out.printf(
        "| %s | %.1f | %.2f | %.1f | %.2f |%n",
        name,
        cost.seconds(),
        cost.peakGigabytes(),
        100 * scored.figure("partition.cut_fraction"),
        scored.figure("partition.max_load"));
  }
}
