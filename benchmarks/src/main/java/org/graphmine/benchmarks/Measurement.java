package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a command cost, from its start to its end.
 *
 * @param peakGigabytes the peak resident memory of each of its processes, added up
 * @param output what it printed
 */
record Measurement(double seconds, double peakGigabytes, String output) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
  private static final int SAMPLE_MILLIS = 50;

  /** Runs a command, which must succeed. Memory is read from Linux's {@code /proc}. */
  static Measurement of(ProcessBuilder command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("benchmark", ".log");
    try {
      Map<Long, Long> peakKibibytes = new HashMap<>();
      long start = System.nanoTime();
      Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      do {
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
            .forEach(each -> peakKibibytes.merge(each.pid(), peakOf(each.pid()), Math::max));
      } while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS));
      double seconds = (System.nanoTime() - start) / 1e9;
      String printed = Files.readString(output);
      checkState(process.exitValue() == 0, "%s failed: %s", command.command(), printed);
      long peak = peakKibibytes.values().stream().mapToLong(Long::longValue).sum();
      return new Measurement(seconds, peak * 1024 / 1e9, printed);
    } finally {
      Files.delete(output);
    }
  }

  private static long peakOf(long pid) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + pid + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException alreadyEnded) {
      return 0;
    }
  }
}
