package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphmine.testing.Exit;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, unpacked far from the checkout in a folder with a space in its name. */
class DistributionIT {
  private static final Pattern JAVA_17_OR_LATER =
      Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)");

  @TempDir static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Files.createDirectory(installation());
    Path target = Graphmine.LAUNCHER.resolveSibling("deploy/target");
    try (DirectoryStream<Path> archives = Files.newDirectoryStream(target, "*.tar.gz")) {
      List<String> tar = List.of("tar", "-xzf", archives.iterator().next().toString());
      new Graphmine(installation(), tar).run("--strip-components=1").assertSucceeded();
    }
    Files.createSymbolicLink(home.resolve("link"), installation().resolve("bin/graphmine"));
  }

  private static Path installation() {
    return home.resolve("my tools");
  }

  static Set<Path> jdks() throws IOException {
    Set<Path> jdks = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    Path installed = Path.of("/usr/lib/jvm");
    for (Path jdk : Files.isDirectory(installed) ? list(installed, 1) : List.<Path>of()) {
      Path release = jdk.resolve("release");
      if (Files.exists(release) && JAVA_17_OR_LATER.matcher(Files.readString(release)).find()) {
        jdks.add(jdk.toRealPath());
      }
    }
    return jdks;
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void analyzesThroughALinkAndLeavesTheInstallationAlone(Path jdk, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("edges.txt"), "1 2\n2 3\n3 1\n3 4\n");
    Path cache = folder.resolve("my cache");
    List<Path> installed = list(installation(), Integer.MAX_VALUE);
    List<String> command =
        List.of("env", "JAVA_HOME=" + jdk, "XDG_CACHE_HOME=" + cache, home + "/link");

    for (String options : List.of("-o direct", "-o embedded --workers 1")) {
      Exit exit = new Graphmine(folder, command).run("analyze edges.txt " + options);
      assertThat(exit.assertSucceeded().err()).doesNotContainIgnoringCase("warning");
    }

    assertThat(TestResult.read(folder.resolve("direct")).count("triangles.count")).isOne();
    assertThat(TestResult.read(folder.resolve("embedded")).count("triangles.count")).isOne();
    assertThat(list(installation(), Integer.MAX_VALUE)).isEqualTo(installed);
    assertThat(list(cache, 3)).map(file -> file.getFileName().toString()).contains("classes.jsa");
  }

  @Test
  void bashCompletesAVerbsOptions() throws IOException {
    String script =
        "source completion/graphmine.bash; COMP_WORDS=(graphmine \"$0\" \"$1\"); COMP_CWORD=2;"
            + " COMP_LINE=${COMP_WORDS[*]}; _complete_graphmine; echo \"${COMPREPLY[@]}\"";

    Exit exit = new Graphmine(installation(), List.of("bash", "-c", script)).run("pagerank --iter");

    assertThat(exit.out().strip()).isEqualTo("--iterations");
  }

  @Test
  void theJobJarListsLicencesAndNoneIsTheJsonLicence() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(installation().resolve("graphmine-job.jar"))) {
      assertThat(Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt")))
          .contains("org.json:json")
          .doesNotContain("The JSON License");
    }
  }

  @Test
  void librariesComeWithTheirLicencesAndNotices() {
    assertThat(installation().resolve("licenses/THIRD-PARTY.txt"))
        .content()
        .contains("org.apache.giraph:giraph-core", "org.apache.hadoop:hadoop-common");
    assertThat(installation().resolve("licenses"))
        .isDirectoryRecursivelyContaining("glob:**/hadoop-common-*/META-INF/NOTICE*")
        .isDirectoryRecursivelyContaining("glob:**/echarts/*/NOTICE")
        .isDirectoryRecursivelyContaining("glob:**/echarts/*/licenses/LICENSE-d3");
  }

  private static List<Path> list(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.sorted().toList();
    }
  }
}
