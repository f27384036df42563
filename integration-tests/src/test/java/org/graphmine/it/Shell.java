package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.testing.Exit;

/** Runs a command other than graphmine, which must succeed. */
final class Shell {
  private Shell() {}

  /** Returns what it printed on standard output. */
  static String output(ProcessBuilder command) throws IOException {
    Path out = Files.createTempFile("shell", ".out");
    Path err = Files.createTempFile("shell", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try (Graphmine.Running running = new Graphmine.Running(process, out, err)) {
      Exit exit = running.finish();
      assertThat(exit.status()).as("%s%n%s%s", command.command(), exit.out(), exit.err()).isZero();
      return exit.out();
    }
  }
}
