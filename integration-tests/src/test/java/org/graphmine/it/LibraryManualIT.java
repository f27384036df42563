package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first program of the library's manual, run as the manual says. */
class LibraryManualIT {
  private static final Path ROOT = Path.of(System.getProperty("graphmine.root"));

  @Test
  void theFirstProgramPrintsWhatTheManualShows(@TempDir Path folder) throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/library.md"));
    Files.writeString(folder.resolve("Main.java"), firstBlock(manual, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    String printed =
        Shell.output(
            new ProcessBuilder(
                    java,
                    "-Duser.language=en",
                    "-cp",
                    ROOT.resolve("cli/target/lib") + "/*",
                    "Main.java")
                .directory(folder.toFile()));

    assertThat(printed).isEqualTo(firstBlock(manual, "text"));
    assertThat(folder.toFile().list()).containsExactly("Main.java");
  }

  private static String firstBlock(String manual, String language) {
    int start = manual.indexOf('\n', manual.indexOf("```" + language)) + 1;
    return manual.substring(start, manual.indexOf("```", start));
  }
}
