package org.graphmine.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;

/**
 * Runs the built command as a user would.
 *
 * @param folder the working folder, against which paths in the arguments are resolved
 * @param command what starts the launcher
 */
record Graphmine(Path folder, List<String> command) {
  static final Path LAUNCHER = Path.of(System.getProperty("graphmine.root"), "graphmine");

  /** Only there to turn a hang into a failure. The first run may have to build. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  static Graphmine in(Path folder) {
    return new Graphmine(folder, List.of(LAUNCHER.toString()));
  }

  /** Runs a verb that must succeed, into a new folder. Arguments are separated by spaces. */
  Result result(String arguments) throws IOException {
    Path output = Files.createTempDirectory(folder, "result");
    run(arguments + " -o " + output.getFileName()).assertSucceeded();
    return Result.read(output);
  }

  Exit run(String arguments) throws IOException {
    try (Running running = start(arguments)) {
      return running.finish();
    }
  }

  Running start(String arguments) throws IOException {
    List<String> line = new ArrayList<>(command);
    line.addAll(List.of(arguments.split(" ")));
    Path out = Files.createTempFile("graphmine", ".out");
    Path err = Files.createTempFile("graphmine", ".err");
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    // On graphs this small, the optimising compiler takes processor time and wins none back.
    builder.environment().putIfAbsent("GRAPHMINE_WORKER_OPTS", "-XX:TieredStopAtLevel=1");
    return new Running(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime())
          .withFailMessage("gave up waiting for %s", what)
          .isPositive();
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
    }
  }

  /** A command under way. Closing it ends whatever is left of it. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    /** Waits until the progress on standard error shows a text. */
    void awaitProgress(String text) {
      await(text, () -> !process.isAlive() || read(err).contains(text));
      assertThat(read(err)).contains(text);
    }

    Exit finish() {
      await("the command to end", () -> !process.isAlive());
      return new Exit(process.exitValue(), read(out), read(err));
    }

    private static String read(Path file) {
      try {
        return new String(Files.readAllBytes(file), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** How a command ended, and what it printed. */
  record Exit(int status, String out, String err) {
    Exit assertSucceeded() {
      assertThat(status).as("exit status, after%n%s", err).isZero();
      return this;
    }

    /** Checks that there is no summary and no stack trace, and returns the last line printed. */
    String assertFailedWith(int expected) {
      assertThat(status).as("exit status, after%n%s", err).isEqualTo(expected);
      assertThat(out).isEmpty();
      assertThat(err).doesNotContain("\tat ");
      return err.lines().reduce("", (earlier, later) -> later);
    }
  }

  /** A result folder: its summary, and for each column the cells by vertex, in the file's order. */
  record Result(JsonNode summary, Map<String, Map<String, String>> columns) {
    static Result read(Path folder) throws IOException {
      List<String> lines = Files.readAllLines(folder.resolve("vertices.tsv"));
      String[] header = lines.get(0).split("\t");
      Map<String, Map<String, String>> columns = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        assertThat(cells).hasSameSizeAs(header);
        for (int i = 0; i < cells.length; i++) {
          Map<String, String> column =
              columns.computeIfAbsent(header[i], name -> new LinkedHashMap<>());
          assertThat(column.put(cells[0], cells[i])).as("an earlier row of %s", cells[0]).isNull();
        }
      }
      return new Result(
          new ObjectMapper().readTree(folder.resolve("summary.json").toFile()), columns);
    }

    /** The entry of the summary at a dotted key, which must be there. */
    JsonNode at(String key) {
      return summary.requiredAt("/" + key.replace('.', '/'));
    }

    long count(String key) {
      return Long.parseLong(at(key).asText());
    }

    double real(String key) {
      return Double.parseDouble(at(key).asText());
    }

    Map<String, String> column(String name) {
      assertThat(columns.keySet()).contains(name);
      return columns.get(name);
    }

    double cell(String vertex, String column) {
      return Double.parseDouble(column(column).get(vertex));
    }

    /** Checks that a column has a row for just these vertices, and its values up to rounding. */
    void assertColumn(String name, Map<String, ? extends Number> expected) {
      assertThat(new TreeSet<>(column(name).keySet())).isEqualTo(new TreeSet<>(expected.keySet()));
      expected.forEach(
          (vertex, value) ->
              assertThat(cell(vertex, name))
                  .as("%s of %s", name, vertex)
                  .isCloseTo(value.doubleValue(), within(1e-10)));
    }
  }
}
