package org.graphmine.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.graphmine.formats.storage.LocalFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What all benchmarks share: running the command, generated graphs, and checking a target. */
abstract class Benchmark implements Callable<Integer> {
  static final Path ROOT = Path.of(System.getProperty("graphmine.root", "."));
  static final Path DATA = ROOT.resolve("benchmarks/target/data");
  static final Path SCRATCH = DATA.resolve("scratch");
  static final String LAUNCHER = ROOT.resolve("graphmine").toString();

  /** A run of graphmine, and the result folder that it left. */
  record Result(Measurement measurement, Path folder, JsonNode summary) {
    static Result at(Path folder, Measurement measurement) throws IOException {
      return new Result(
          measurement,
          folder,
          new ObjectMapper().readTree(folder.resolve("summary.json").toFile()));
    }

    double seconds() {
      return measurement.seconds();
    }

    /** A figure of the summary, by its dotted key. */
    double figure(String key) {
      return summary.requiredAt("/" + key.replace('.', '/')).asDouble();
    }
  }

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private boolean missed;

  abstract void measure() throws IOException, InterruptedException;

  /** Runs the benchmark. The exit status is 1 if it missed a target. */
  final void launch(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(new CommandLine(this).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public final Integer call() throws IOException, InterruptedException {
    Files.createDirectories(DATA);
    System.out.printf(
        "%d cores, Java %s, %s%n%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        System.getProperty("os.name"));
    measure();
    return missed ? 1 : 0;
  }

  /** Runs graphmine into a result folder of this name, which a later run replaces. */
  static Result graphmine(String name, Object... arguments)
      throws IOException, InterruptedException {
    return graphmine(Map.of(), name, arguments);
  }

  /** The same, with some environment variables set. */
  static Result graphmine(Map<String, String> environment, String name, Object... arguments)
      throws IOException, InterruptedException {
    Path folder = DATA.resolve(name);
    List<String> command = new ArrayList<>(List.of(LAUNCHER));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    command.addAll(List.of("--quiet", "--overwrite", "-o", folder.toString()));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().putAll(environment);
    return Result.at(folder, Measurement.of(process));
  }

  /** A folder for what one run leaves. It is emptied with each call. */
  static Path emptyScratch() throws IOException {
    LocalFile.of(SCRATCH).delete();
    return Files.createDirectories(SCRATCH);
  }

  /** The edge list of an R-MAT graph with Graph500's parameters, generated on first use. */
  static Path rmat(int scale, int edgeFactor) throws IOException, InterruptedException {
    String name = "rmat-" + scale + "-" + edgeFactor;
    if (!Files.exists(DATA.resolve(name))) {
      graphmine(name, "generate", "rmat", "--scale", scale, "--edge-factor", edgeFactor);
    }
    return DATA.resolve(name).resolve("edges.txt");
  }

  static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  final void atLeast(String what, double value, double target) {
    verdict(what, value, value >= target, "at least", target);
  }

  final void atMost(String what, double value, double target) {
    verdict(what, value, value <= target, "at most", target);
  }

  private void verdict(String what, double value, boolean met, String bound, double target) {
    missed |= !met;
    System.out.printf(
        "%-6s %s: %.4g (target: %s %.4g)%n", met ? "met" : "MISSED", what, value, bound, target);
  }
}
