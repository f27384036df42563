package org.graphmine.engine.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserClassPathTest {
  @TempDir Path folder;

  @Test
  void aStarStandsForTheJarsOfAFolder() throws IOException {
    Path jar = Files.createFile(folder.resolve("connector.jar"));
    Path classes = Files.createDirectory(folder.resolve("classes"));

    assertThat(UserClassPath.entriesOf(classes + "::" + folder + "/*"))
        .containsExactly(classes, jar);
  }

  @Test
  void aMissingEntryIsRefused() {
    assertThatThrownBy(() -> UserClassPath.entriesOf(folder + "/absent.jar"))
        .hasMessageEndingWith("absent.jar: no such file or folder. Correct GRAPHMINE_CLASSPATH.");
  }
}
