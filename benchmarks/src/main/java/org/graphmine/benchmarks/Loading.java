package org.graphmine.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Loading",
    description = "Loads one R-MAT graph from integers, from names, and from CSV with names.")
final class Loading extends Benchmark {
  @Option(names = "--scale", description = "Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  public static void main(String[] args) {
    new Loading().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    Path integers = rmat(scale, 16);
    UnaryOperator<String> named = line -> "user" + line.replace("\t", " ").replace(" ", " user");
    System.out.println("| ids | file, MB | loading, s | whole process, s |");
    System.out.println("| --- | --- | --- | --- |");
    double plain = row("integers", integers);
    double names = row("names", respell(integers, "names.txt", "", named));
    double csv =
        row(
            "names in CSV",
            respell(
                integers,
                "names.csv",
                "source,target\n",
                line -> named.apply(line).replace(' ', ',')));
    System.out.println();
    atMost("loading time of names over integers", names / plain, 2);
    atMost("loading time of names in CSV over integers", csv / plain, 2);
  }

  private static Path respell(
      Path edges, String name, String header, UnaryOperator<String> spelling) throws IOException {
    Path copy = DATA.resolve(name);
    try (BufferedReader in = Files.newBufferedReader(edges);
        Writer out = Files.newBufferedWriter(copy)) {
      out.write(header);
      for (String line; (line = in.readLine()) != null; ) {
        if (!line.startsWith("#")) {
          out.write(spelling.apply(line) + "\n");
        }
      }
    }
    return copy;
  }

  private double row(String ids, Path file) throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(graphmine("loading", "pagerank", file, "--iterations", 1));
    }
    double seconds =
        median(
            results,
            run -> run.figure("run.phases.read.seconds") + run.figure("run.phases.load.seconds"));
    System.out.printf(
        "| %s | %.0f | %.2f | %.1f |%n",
        ids, Files.size(file) / 1e6, seconds, median(results, Result::seconds));
    return seconds;
  }
}
