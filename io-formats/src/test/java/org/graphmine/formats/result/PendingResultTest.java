package org.graphmine.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
  void filesThatAppearDuringTheRunAreNotReplacedAndTheResultIsKept() throws IOException {
    Path own = destination.resolve("notes");
    Path kept;
    try (PendingResult result = PendingResult.at(destination, true)) {
      Files.createDirectory(destination);
      Files.createFile(own);
      kept = failToPublish(result);
    }
    assertThat(destination.toFile().list()).containsExactly("notes");
    assertThat(kept).hasParent(parent);
    assertThat(kept.toFile().list()).containsExactlyInAnyOrder("new", "summary.json", "run.log");
  }

  @ParameterizedTest
  @ValueSource(strings = {"700", "750", "2770"})
  @DisabledOnOs(OS.WINDOWS)
  void aFolderKeepsItsMode(String octal) throws IOException {
    Files.setAttribute(Files.createDirectory(destination), "unix:mode", Integer.parseInt(octal, 8));
    Map<String, Object> before = Files.readAttributes(destination, "unix:uid,gid,mode");
    publish(destination, false, "old");
    publish(destination, true, "new");
    assertThat(Files.readAttributes(destination, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void aFolderKeepsItsOwnerAndGroup() throws IOException {
    Files.setAttribute(Files.createDirectory(destination), "unix:uid", 1234);
    Files.setAttribute(destination, "unix:gid", 5678);
    publish(destination, false, "rows");
    assertThat(Files.readAttributes(destination, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void othersCannotReadAResultWhileItIsWritten() throws IOException {
    try (PendingResult result = PendingResult.at(destination, false)) {
      assertThat(Files.getPosixFilePermissions(((LocalFile) result.workspace()).path()))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }
  }

  @Test
  void aMountPointIsFilledAndRefilledInPlace() throws IOException {
    Files.createDirectory(destination);
    for (String file : List.of("old", "new")) {
      try (PendingResult result = onVolume(target -> false)) {
        result.folder().resolve(file).create().close();
        result.publish(summary());
      }
      assertThat(destination.toFile().list())
          .containsExactlyInAnyOrder(file, "summary.json", "run.log");
    }
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void whatANewVolumeOrAKilledRunLeftIsNeitherInTheWayNorRemoved() throws IOException {
    Files.createDirectories(destination.resolve("lost+found"));
    Files.createDirectories(destination.resolve(".graphmine-1f"));
    publish(destination, false, "old");
    publish(destination, true, "new");
    assertThat(destination.toFile().list())
        .containsExactlyInAnyOrder("lost+found", ".graphmine-1f", "new", "summary.json", "run.log");
  }

  /** Three files move out and three in, and then the folder of the earlier ones. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void whicheverMoveFailsBothResultsStayWhole(int failing) throws IOException {
    publish(destination, false, "old");
    AtomicInteger movesToGo = new AtomicInteger();
    Path kept;
    try (PendingResult result = onVolume(target -> movesToGo.decrementAndGet() == 0)) {
      movesToGo.set(failing);
      kept = failToPublish(result);
    }
    assertThat(destination.toFile().list())
        .containsExactlyInAnyOrder("old", "summary.json", "run.log", kept.toFile().getName());
    assertThat(kept.toFile().list()).containsExactlyInAnyOrder("new", "summary.json", "run.log");
  }

  @Test
  void aResultThatCannotBeMovedAtAllStaysInTheWorkspace() throws IOException {
    Files.createDirectory(destination);
    AtomicBoolean broken = new AtomicBoolean();
    Path kept;
    try (PendingResult result = onVolume(target -> broken.get())) {
      broken.set(true);
      kept = failToPublish(result);
    }
    assertThat(kept.toFile().list()).containsExactlyInAnyOrder("new", "summary.json", "run.log");
  }

  @Test
  void aVolumeThatCannotRenameIsRefusedBeforeTheWork() throws IOException {
    Files.createDirectory(destination);
    assertThatThrownBy(() -> onVolume(target -> true)).hasMessageContaining("cannot be written");
    assertThat(destination).isEmptyDirectory();
  }

  @Test
  void aNameThatTheResultCannotGetIsRefusedBeforeTheWork() throws IOException {
    assertThatThrownBy(() -> PendingResult.at(parent.resolve("x".repeat(300)), false))
        .hasMessageContaining("cannot be written");
    Files.createSymbolicLink(destination, parent.resolve("missing"));
    assertThatThrownBy(() -> PendingResult.at(destination, false))
        .hasMessageContaining("leads nowhere");
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  private PendingResult onVolume(Predicate<Path> moveFails) {
    VolumeFile around = new VolumeFile(LocalFile.of(parent), destination, moveFails);
    return PendingResult.at(around, around.resolve("out"), "out", true);
  }

  /** Returns where the message says that the result is. */
  private static Path failToPublish(PendingResult result) throws IOException {
    result.folder().resolve("new").create().close();
    Throwable fault = catchThrowable(() -> result.publish(summary()));
    assertThat(fault).isInstanceOf(ResultKeptException.class);
    return Path.of(String.valueOf(fault.getMessage()).replaceFirst(".* is kept in ", ""));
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
