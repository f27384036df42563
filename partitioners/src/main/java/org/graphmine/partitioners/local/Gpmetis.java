package org.graphmine.partitioners.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphmine.partitioners.Goal;

/** METIS's own command, as the baseline of a comparison. Internal. */
public record Gpmetis(String executable) implements Serializable {
  static final String NAME = "gpmetis";

  /**
   * Runs its arguments, and kills them when its standard input closes. The system closes that pipe
   * however this JVM ends, so the command cannot outlive it, even after a SIGKILL.
   */
  private static final String STOP_WITH_PARENT =
      """
      exec 3<&0
      "$@" & command=$!
      { read -r _ <&3; kill -9 $command; } >/dev/null 2>&1 & watcher=$!
      wait $command; status=$?
      kill $watcher
      exit $status
      """;

  private static final Pattern TIME = Pattern.compile("Partitioning:\\s*([0-9.]+) sec");

  /** Looks for the command in folders that are listed as in {@code PATH}. */
  public static Optional<Gpmetis> find(String searchPath) {
    return Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .splitToStream(searchPath)
        .map(folder -> Path.of(folder, NAME).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(file -> new Gpmetis(file.toString()))
        .findFirst();
  }

  /** METIS's imbalance, in thousandths. It takes no less than 1. */
  public static long ufactor(Goal goal) {
    return Math.max(1, Math.round(1000 * (Math.min(goal.slack(), goal.parts()) - 1)));
  }

  /** Partitions a METIS file. The time is METIS's own, without reading and writing. */
  TimedPartition partition(Path graph, Goal goal, long seed) throws IOException {
    Process process =
        new ProcessBuilder(
                "/bin/sh",
                "-c",
                STOP_WITH_PARENT,
                NAME,
                executable,
                "-ufactor=" + ufactor(goal),
                "-seed=" + (seed & Integer.MAX_VALUE),
                graph.toString(),
                Integer.toString(goal.parts()))
            .redirectErrorStream(true)
            .start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.onExit().join().exitValue();
      Matcher time = TIME.matcher(output);
      if (status != 0 || !time.find()) {
        String last = output.strip().lines().reduce("", (earlier, later) -> later);
        throw new IOException("exit status %d, after '%s'".formatted(status, last.strip()));
      }
      try (Stream<String> lines = Files.lines(Path.of(graph + ".part." + goal.parts()))) {
        return new TimedPartition(
            lines.mapToInt(Integer::parseInt).toArray(), Double.parseDouble(time.group(1)));
      }
    } finally {
      process.getOutputStream().close();
    }
  }
}
