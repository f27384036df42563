package org.graphmine.benchmarks;

import com.google.common.collect.Collections2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "Segmentation",
    description =
        "Whole processes on generated tumour data: segment beside DNAcopy and at ten times the"
            + " size, then unmix and tree.")
final class Segmentation extends Benchmark {
  private static final int STATES = 4;
  private static final int SAMPLES = 100;
  private static final int PATIENTS = 1000;
  private static final int EVENTS = 50;

  @Option(names = "--probes", description = "Default: ${DEFAULT-VALUE}.")
  int probes = 1_000_000;

  @Option(names = "--features", description = "For unmix. Default: ${DEFAULT-VALUE}.")
  int features = 10_000;

  @Option(names = "--runs", description = "DNAcopy runs once. Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  public static void main(String[] args) {
    new Segmentation().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    Path scratch = emptyScratch();
    Path profile = scratch.resolve("profile.tsv");
    List<Result> small = segment(profile, probes);
    double seconds = median(small, Result::seconds);
    compareWithDnacopy(profile, seconds);
    atMost("memory in GB", median(small, run -> run.measurement().peakGigabytes()), 1);
    List<Result> large = segment(profile, Math.multiplyExact(10, probes));
    atMost("time for ten times the probes", median(large, Result::seconds) / seconds, 13);
    unmix(scratch.resolve("mixtures.tsv"));
    Path events = scratch.resolve("events.tsv");
    TumourInputs.writeEvents(events, PATIENTS, EVENTS);
    String what = "%,d samples, %d events, 1,000 resamples".formatted(PATIENTS, EVENTS);
    time(what, "tree", events, "--bootstrap=1000");
  }

  private List<Result> segment(Path profile, int size) throws IOException, InterruptedException {
    TumourInputs.writeProfile(profile, size);
    List<Result> results = time("%,d probes".formatted(size), "segment", profile, "--penalty=auto");
    System.out.printf(
        "  %.0f segments, of %d planted%n",
        results.get(0).figure("segment.samples.0.segments"),
        TumourInputs.CHROMOSOMES * TumourInputs.SEGMENTS_PER_CHROMOSOME);
    return results;
  }

  private void compareWithDnacopy(Path profile, double ourSeconds)
      throws IOException, InterruptedException {
    if (!hasDnacopy()) {
      System.out.println("DNAcopy is skipped: install R's DNAcopy (Debian: r-bioc-dnacopy).");
      return;
    }
    Path script = ROOT.resolve("benchmarks/src/main/r/dnacopy_peer.R");
    Path output = profile.resolveSibling("dnacopy.tsv");
    Measurement theirs =
        Measurement.of(
            new ProcessBuilder(
                "Rscript", script.toString(), profile.toString(), output.toString()));
    System.out.printf(
        "DNAcopy: %.2f s, %.2f GB%n  %d segments%n",
        theirs.seconds(), theirs.peakGigabytes(), Files.readAllLines(output).size() - 1);
    atLeast("DNAcopy's time over ours", theirs.seconds() / ourSeconds, 10);
  }

  private static boolean hasDnacopy() throws InterruptedException {
    try {
      return new ProcessBuilder("Rscript", "-e", "library(DNAcopy)")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException noRscript) {
      return false;
    }
  }

  private void unmix(Path input) throws IOException, InterruptedException {
    double[][] planted = TumourInputs.writeMixtures(input, SAMPLES, features, STATES);
    String what = "%d samples of %,d features".formatted(SAMPLES, features);
    Path folder = time(what, "unmix", input, "--components=" + STATES).get(0).folder();
    List<String[]> rows =
        Files.readAllLines(folder.resolve("fractions.tsv")).stream()
            .skip(1)
            .map(row -> row.split("\t", -1))
            .toList();
    // The states come in no particular order, so the best matching counts.
    double error =
        Collections2.permutations(IntStream.rangeClosed(1, STATES).boxed().toList()).stream()
            .mapToDouble(columns -> rmsError(planted, rows, columns))
            .min()
            .orElseThrow();
    atMost("RMS error of the fractions", error, 0.035);
  }

  private static double rmsError(double[][] planted, List<String[]> rows, List<Integer> columns) {
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      for (int state = 0; state < STATES; state++) {
        double found = Double.parseDouble(rows.get(sample)[columns.get(state)]);
        sum += Math.pow(found - planted[sample][state], 2);
      }
    }
    return Math.sqrt(sum / (SAMPLES * STATES));
  }

  private List<Result> time(String what, String verb, Path input, String option)
      throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(graphmine("tumour-" + verb, "tumour", verb, input, option));
    }
    System.out.printf(
        "%s, %s: %.2f s, %.2f GB%n",
        verb,
        what,
        median(results, Result::seconds),
        median(results, run -> run.measurement().peakGigabytes()));
    return results;
  }
}
