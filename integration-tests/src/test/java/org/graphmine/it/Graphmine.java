package org.graphmine.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestResult;

/**
 * Runs the built command as a user would.
 *
 * @param folder the working folder, against which paths in the arguments are resolved
 * @param command what starts the launcher
 */
record Graphmine(Path folder, List<String> command) {
  /** The tag of the tests that start many JVMs, which run only under the profile "cluster". */
  static final String SLOW = "slow";

  static final Path LAUNCHER = Path.of(System.getProperty("graphmine.root"), "graphmine");

  /** Only there to turn a hang into a failure. The first run may have to build. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  static final String WORKER_OPTIONS = "GRAPHMINE_WORKER_OPTS";

  /** The launcher builds once, before any test can change its environment or count its JVMs. */
  private static final Supplier<String> BUILT = Suppliers.memoize(Graphmine::build);

  private static String build() {
    try {
      return Shell.output(new ProcessBuilder(LAUNCHER.toString(), "--version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Graphmine in(Path folder) {
    return new Graphmine(folder, List.of(LAUNCHER.toString()));
  }

  /** The same with some variables of the environment, each as {@code NAME=value}. */
  Graphmine with(String... variables) {
    List<String> line = new ArrayList<>(List.of("env"));
    line.addAll(List.of(variables));
    line.addAll(command);
    return new Graphmine(folder, line);
  }

  /** Runs a verb that must succeed, into a new folder. Arguments are separated by spaces. */
  TestResult result(String arguments) throws IOException {
    Path output = Files.createTempDirectory(folder, "result");
    run(arguments + " -o " + output.getFileName()).assertSucceeded();
    return TestResult.read(output);
  }

  Exit run(String arguments) throws IOException {
    try (Running running = start(arguments)) {
      return running.finish();
    }
  }

  Running start(String arguments) throws IOException {
    assertThat(BUILT.get()).startsWith("graphmine ");
    List<String> line = new ArrayList<>(command);
    line.addAll(List.of(arguments.split(" ")));
    Path out = Files.createTempFile("graphmine", ".out");
    Path err = Files.createTempFile("graphmine", ".err");
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    // The variable would move a direct run into a child JVM.
    builder.environment().remove(WORKER_OPTIONS);
    if (arguments.contains("--workers")) {
      // On graphs this small, the optimising compiler takes processor time and wins none back.
      builder.environment().put(WORKER_OPTIONS, "-XX:TieredStopAtLevel=1");
    }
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
    /** Waits until the progress on standard error matches a regular expression somewhere. */
    void awaitProgress(String regex) {
      Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
      await(regex, () -> !process.isAlive() || pattern.matcher(read(err)).find());
      assertThat(read(err)).containsPattern(pattern);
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
}
