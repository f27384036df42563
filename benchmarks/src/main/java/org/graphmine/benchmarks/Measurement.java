package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a command cost, from its start to its end.
 *
 * @param finished false if it was killed at a time limit
 * @param peakGigabytes the peak resident memory of each of its processes, added up
 * @param cpuSeconds the processor time of its processes, as last sampled
 * @param output what it printed
 */
record Measurement(
    boolean finished, double seconds, double peakGigabytes, double cpuSeconds, String output) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Linux keeps each process's peak, so only growth in its last so many milliseconds is missed. */
  private static final int SAMPLE_MILLIS = 10;

  private static final int SAMPLES_PER_CPU_READING = 10;

  /** A search for child processes reads all of {@code /proc}, which is too slow for each sample. */
  private static final int SAMPLES_PER_SEARCH = 25;

  /** Whether a command can be started, and succeeds. What it prints is dropped. */
  static boolean succeeds(String... command) throws InterruptedException {
    try {
      ProcessBuilder quiet = new ProcessBuilder(command).redirectErrorStream(true);
      return quiet.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }

  /** Runs a command, which must succeed. Memory is read from Linux's {@code /proc}. */
  static Measurement of(ProcessBuilder command) throws IOException, InterruptedException {
    return within(Double.POSITIVE_INFINITY, command);
  }

  /** The same, but the command is killed once it has taken so many seconds. */
  static Measurement within(double limit, ProcessBuilder command)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("benchmark", ".log");
    try {
      Map<Long, Long> peakKibibytes = new HashMap<>();
      Map<Long, Long> cpuMillis = new HashMap<>();
      long start = System.nanoTime();
      Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      boolean finished;
      double seconds;
      List<ProcessHandle> running = List.of(process.toHandle());
      long samples = 0;
      do {
        if (++samples % SAMPLES_PER_SEARCH == 0) {
          running = family(process);
        }
        for (ProcessHandle each : running) {
          peakKibibytes.merge(each.pid(), peakOf(each.pid()), Math::max);
          if (samples % SAMPLES_PER_CPU_READING == 0) {
            each.info()
                .totalCpuDuration()
                .ifPresent(time -> cpuMillis.put(each.pid(), time.toMillis()));
          }
        }
        finished = process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
        seconds = (System.nanoTime() - start) / 1e9;
      } while (!finished && seconds < limit);
      if (!finished) {
        family(process).forEach(ProcessHandle::destroyForcibly);
      }
      int status = process.waitFor();
      String printed = Files.readString(output);
      checkState(!finished || status == 0, "%s failed: %s", command.command(), printed);
      long peak = peakKibibytes.values().stream().mapToLong(Long::longValue).sum();
      long cpu = cpuMillis.values().stream().mapToLong(Long::longValue).sum();
      return new Measurement(finished, seconds, peak * 1024 / 1e9, cpu / 1e3, printed);
    } finally {
      Files.delete(output);
    }
  }

  private static List<ProcessHandle> family(Process process) {
    return Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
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
