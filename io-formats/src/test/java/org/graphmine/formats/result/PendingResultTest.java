package org.graphmine.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PendingResultTest {
  private final Path parent;
  private final Path destination;

  PendingResultTest(@TempDir Path parent) {
    this.parent = parent;
    this.destination = parent.resolve("out");
  }

  @Test
  void theFolderAppearsOnlyWhenPublishedAndThenWhole() throws IOException {
    try (PendingResult result = PendingResult.at(destination, false)) {
      result.folder().resolve("rows").create().close();
      assertThat(destination).doesNotExist();
      result.publish(summary());
    }
    assertThat(destination.toFile().list())
        .containsExactlyInAnyOrder("rows", "summary.json", "run.log");
    assertThat(destination.resolve("summary.json")).hasContent(summary().toJson());
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void aResultThatIsNotPublishedLeavesNothing() throws IOException {
    try (PendingResult result = PendingResult.at(destination, false)) {
      result.folder().resolve("rows").create().close();
    }
    assertThat(parent).isEmptyDirectory();
  }

  @Test
  void missingParentsAreMade() throws IOException {
    publish(parent.resolve("a/b/out"), false, "rows");
    assertThat(parent.resolve("a/b/out/rows")).exists();
  }

  @Test
  void anEmptyFolderNeedsNoOverwrite() throws IOException {
    publish(Files.createDirectory(destination), false, "rows");
    assertThat(destination.resolve("rows")).exists();
  }

  @Test
  void anEarlierResultNeedsOverwrite() throws IOException {
    publish(destination, false, "old");
    assertThatThrownBy(() -> PendingResult.at(destination, false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--overwrite");
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void overwriteReplacesTheWholeEarlierResult() throws IOException {
    publish(destination, false, "old");
    publish(destination, true, "new");
    assertThat(destination.toFile().list())
        .containsExactlyInAnyOrder("new", "summary.json", "run.log");
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void anEarlierResultSurvivesAnOverwriteThatIsNotPublished() throws IOException {
    publish(destination, false, "old");
    PendingResult.at(destination, true).close();
    assertThat(destination.resolve("old")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "thesis.tex, text",
    "summary.json, not json",
    "summary.json, ''",
    "summary.json, '{\"format_version\": 1}'"
  })
  void overwriteNeverReplacesWhatIsNotAResult(String name, String text) throws IOException {
    Path own = Files.writeString(Files.createDirectory(destination).resolve(name), text);
    assertThatThrownBy(() -> PendingResult.at(destination, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a graphmine result");
    assertThat(own).hasContent(text);
  }

  @Test
  void aFileIsNoDestination() throws IOException {
    Files.writeString(destination, "text");
    assertThatThrownBy(() -> PendingResult.at(destination, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is a file");
  }

  @Test
  void filesThatAppearDuringTheRunAreNotReplaced() throws IOException {
    try (PendingResult result = PendingResult.at(destination, true)) {
      Path own = Files.createFile(Files.createDirectory(destination).resolve("notes"));
      assertThatThrownBy(() -> result.publish(summary())).isInstanceOf(BadInputException.class);
      assertThat(own).exists();
    }
  }

  @Test
  void aLinkStaysAndTheFolderBehindItIsReplaced() throws IOException {
    publish(destination, false, "old");
    Path link = Files.createSymbolicLink(parent.resolve("link"), destination);
    publish(link, true, "new");
    assertThat(link).isSymbolicLink();
    assertThat(destination.resolve("new")).exists();
  }

  @Test
  void replacingAResultDoesNotFollowLinksOutOfIt() throws IOException {
    Path own = Files.createFile(Files.createDirectory(parent.resolve("data")).resolve("notes"));
    publish(destination, false, "old");
    Files.createSymbolicLink(destination.resolve("data"), own.getParent());
    publish(destination, true, "new");
    assertThat(own).exists();
  }

  private static void publish(Path folder, boolean overwrite, String file) throws IOException {
    try (PendingResult result = PendingResult.at(folder, overwrite)) {
      result.folder().resolve(file).create().close();
      result.publish(summary());
    }
  }

  private static Summary summary() {
    return new Summary().put("format_version", 1).put("run.seconds", 0.5);
  }
}
