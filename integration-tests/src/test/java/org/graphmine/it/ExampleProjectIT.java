package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds {@code examples/shortest-paths} against this build, as its own Maven project, and runs it.
 */
class ExampleProjectIT {
  private static final Path ROOT = Graphmine.LAUNCHER.getParent();
  private static final String VERSION = System.getProperty("graphmine.version");

  @TempDir Path folder;

  @Test
  void aUsersOwnProgramRunsUnderFennelPlacement() throws IOException {
    Path project = folder.resolve("project");
    org.apache.commons.io.FileUtils.copyDirectory(
        ROOT.resolve("examples/shortest-paths").toFile(), project.toFile());
    String repository = "-Dmaven.repo.local=" + repositoryWithThisBuild();
    Shell.output(
        new ProcessBuilder("mvn", "-B", "-q", repository, "package").directory(project.toFile()));
    TestGraph graph = TestGraph.directed().skewed("v", 300, 900).path("road", 30).arcs("v0 road0");
    graph.writeTo(project.resolve("edges.txt"));

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String printed =
        Shell.output(
            new ProcessBuilder(java, "-jar", "target/shortest-paths.jar", "edges.txt", "v0", "out")
                .directory(project.toFile()));

    Map<String, Integer> hops = TestGraph.hops(graph.distinctArcs(), "v0");
    assertThat(printed.lines())
        .containsExactlyInAnyOrderElementsOf(
            graph.simple().vertexSet().stream()
                .map(
                    id ->
                        id + " " + (hops.containsKey(id) ? hops.get(id) : Double.POSITIVE_INFINITY))
                .toList());
    org.graphmine.api.Result stored = org.graphmine.api.Result.open(project.resolve("out"));
    assertThat(stored.summary().getString("placement.method")).isEqualTo("fennel");
    assertThat(stored.reals("distance").get("road29")).isEqualTo(30);
  }

  /**
   * What {@code mvn install} would make of the user's repository, without touching their own copy.
   */
  private Path repositoryWithThisBuild() throws IOException {
    Path real = Path.of(System.getProperty("graphmine.repository"));
    Path copy = folder.resolve("repository");
    linkAllBut("org", real, copy);
    linkAllBut("graphmine", real.resolve("org"), copy.resolve("org"));
    install(ROOT.resolve("pom.xml"), "graphmine", "pom", copy);
    for (String module : List.of("io-formats", "engine", "computations", "partitioners", "api")) {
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
