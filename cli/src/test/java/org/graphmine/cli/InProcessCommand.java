package org.graphmine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestResult;

/**
 * Runs the command in this JVM.
 *
 * @param folder what an argument that starts with {@code ./} is resolved against
 */
record InProcessCommand(Path folder) {
  /** Arguments are separated by spaces. */
  Exit run(String line) {
    String[] arguments =
        Arrays.stream(line.split(" "))
            .map(word -> word.startsWith("./") ? path(word.substring(2)) : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine(arguments)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(arguments);
    return new Exit(status, out.toString(), err.toString());
  }

  /** Runs a verb that must succeed, into a new folder. */
  TestResult result(String line) throws IOException {
    Path output = Files.createTempDirectory(folder, "result");
    run(line + " -o ./" + output.getFileName()).assertSucceeded();
    return TestResult.read(output);
  }

  /** A file's path, as the command's messages give it. */
  String path(String name) {
    return folder.resolve(name).toString();
  }
}
