package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds {@code examples/shortest-paths} against this build, as its own Maven project, and runs it.
 */
class ExampleProjectIT {
  private static final Path ROOT = Graphmine.LAUNCHER.getParent();
  private static final String VERSION = System.getProperty("graphmine.version");

  @TempDir static Path folder;
  private static Path project;
  private static Path repository;

  @BeforeAll
  static void copyTheExamples() throws IOException {
    FileUtils.copyDirectory(ROOT.resolve("examples").toFile(), folder.resolve("examples").toFile());
    project = folder.resolve("examples/shortest-paths");
    repository = repositoryWithThisBuild();
  }

  @Test
  void withoutArgumentsItRunsOnTheBowTie() throws IOException {
    assertThat(execJava()).contains("west 0.0", "east 2.0", "reef Infinity").hasSize(7);
  }

  @Test
  @Tag(Graphmine.SLOW)
  void withWorkersTheChildJvmsGetMavensClassPath() throws IOException {
    TestGraph graph = TestGraph.directed().skewed("v", 300, 900).path("road", 30).arcs("v0 road0");
    graph.writeTo(project.resolve("edges.txt"));

    List<String> printed = execJava("-Dexec.args=edges.txt v0 2");

    Map<String, Integer> hops = TestGraph.hops(graph.distinctArcs(), "v0");
    assertThat(printed)
        .containsExactlyInAnyOrderElementsOf(
            graph.simple().vertexSet().stream()
                .map(
                    id ->
                        id + " " + (hops.containsKey(id) ? hops.get(id) : Double.POSITIVE_INFINITY))
                .toList());
  }

  /** The program's lines. Maven is not quiet here, since it warns of threads that stay alive. */
  private static List<String> execJava(String... options) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("mvn", "-B", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(options));
    command.addAll(List.of("compile", "exec:java"));
    String printed = Shell.output(new ProcessBuilder(command).directory(project.toFile()));
    assertThat(printed).doesNotContain("[WARNING]");
    return printed.lines().filter(line -> line.matches("[\\w-]+ [\\w.]+")).toList();
  }

  /**
   * What {@code mvn install} would make of the user's repository, without touching their own copy.
   */
  private static Path repositoryWithThisBuild() throws IOException {
    Path real = Path.of(System.getProperty("graphmine.repository"));
    Path copy = folder.resolve("repository");
    linkAllBut("org", real, copy);
    linkAllBut("graphmine", real.resolve("org"), copy.resolve("org"));
    install(ROOT.resolve("pom.xml"), "graphmine", "pom", copy);
    for (String module :
        List.of("io-formats", "engine", "computations", "partitioners", "report", "api")) {
      String artifact = "graphmine-" + module;
      install(ROOT.resolve(module + "/pom.xml"), artifact, "pom", copy);
      install(
          ROOT.resolve("%s/target/%s-%s.jar".formatted(module, artifact, VERSION)),
          artifact,
          "jar",
          copy);
    }
    return copy;
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  private static void install(Path file, String artifact, String type, Path repository)
      throws IOException {
    Path home =
        Files.createDirectories(repository.resolve("org/graphmine/" + artifact + "/" + VERSION));
    Files.copy(file, home.resolve(artifact + "-" + VERSION + "." + type));
  }
}
