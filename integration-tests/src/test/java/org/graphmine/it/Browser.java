package org.graphmine.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Opens a page in headless Chromium, with every host name cut off. */
final class Browser {
  private Browser() {}

  /** The page once its scripts have run. Anything on the console fails the test. */
  static Document open(Path page, Path scratch) throws IOException {
    Path log = Files.createTempFile(scratch, "console", ".log");
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile"),
                "--enable-logging",
                "--log-file=" + log,
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Document document = Jsoup.parse(Shell.output(new ProcessBuilder(command)));
    List<String> console =
        Files.readAllLines(log).stream().filter(line -> line.contains(":CONSOLE")).toList();
    if (!console.isEmpty()) {
      throw new AssertionError("the console says: " + console);
    }
    return document;
  }

  private static String chromium() {
    Optional<Path> found =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(
        found.isPresent() || System.getenv("CI") != null, "skipped: chromium is not on the PATH");
    return found.orElseThrow(() -> new AssertionError("CI needs chromium")).toString();
  }
}
