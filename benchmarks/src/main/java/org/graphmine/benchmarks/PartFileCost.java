package org.graphmine.benchmarks;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "PartFileCost",
    description = "The time of degrees on two workers, with 400,000 edges in 1 and in 1,000 files.")
final class PartFileCost extends Benchmark {
  private static final int VERTICES = 100_000;
  private static final int EDGES = 400_000;
  private static final int FILES = 1000;

  @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 5;

  public static void main(String[] args) {
    new PartFileCost().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    Random random = new Random(1);
    List<String> edges =
        Stream.generate(() -> random.nextInt(VERTICES) + " " + random.nextInt(VERTICES))
            .limit(EDGES)
            .toList();
    Path scratch = emptyScratch();
    Path oneFile = Files.write(scratch.resolve("edges.txt"), edges);
    Path folder = Files.createDirectory(scratch.resolve("parts"));
    List<List<String>> parts = Lists.partition(edges, EDGES / FILES);
    for (int part = 0; part < FILES; part++) {
      Files.write(folder.resolve("part-%05d".formatted(part)), parts.get(part));
    }

    List<Result> ofOne = new ArrayList<>();
    List<Result> ofMany = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      ofOne.add(graphmine("part-files", "degrees", oneFile, "--workers=2"));
      ofMany.add(graphmine("part-files", "degrees", folder, "--workers=2"));
    }
    System.out.println("| files | s | processor s |");
    System.out.println("| --- | --- | --- |");
    printRow(1, ofOne);
    printRow(FILES, ofMany);
    atMost(
        "time of 1,000 files over one",
        median(ofMany, Result::seconds) / median(ofOne, Result::seconds),
        1.5);
  }

  private static void printRow(int files, List<Result> results) {
    System.out.printf(
        "| %,d | %.1f | %.1f |%n",
        files,
        median(results, Result::seconds),
        median(results, result -> result.measurement().cpuSeconds()));
  }
}
