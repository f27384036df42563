package org.graphmine.partitioners.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.streaming.Fennel;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionWorkTest {
  private static final PartitionerConfig FILE_ORDER =
      PartitionerConfig.of(PartitionMethod.FENNEL, Order.FILE, 3);
  private static final String TWO_TRIANGLES = "10 2/2 3/3 10/3 4/4 5/5 6/6 4";

  @TempDir Path folder;

  private Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  private static InputPlan plan(Path file) {
    return InputPlan.of(List.of(NamedLocation.local(file.toString())), new ReadOptions());
  }

  private Path randomMetisFile() throws IOException {
    Path file = folder.resolve("random.graph");
    MetisGraph.write(
        SimpleGraph.of(300, new Random(1).ints(1200, 0, 300).toArray()),
        Balance.VERTICES,
        LocalFile.of(file));
    return file;
  }

  private Summary partition(Path file, @Nullable PartitionerConfig recipe, long heapBytes)
      throws IOException {
    return new PartitionWork(plan(file), Goal.of(3), recipe, 1)
        .run(LocalFile.of(folder), progress -> {}, heapBytes);
  }

  private Summary evaluate(String lines) throws IOException {
    PartitionFile file =
        new PartitionFile(LocalFile.of(write("parts", lines.replace(' ', '\t'))), "parts");
    return Evaluation.evaluate(
        plan(write("edges", TWO_TRIANGLES)), file, LocalFile.of(folder), progress -> {});
  }

  @Test
  void aStreamedFileGetsThePartsOfTheLoadedGraph() throws IOException {
    Path file = randomMetisFile();
    Summary streamed = partition(file, FILE_ORDER, Long.MAX_VALUE);
    Summary loaded = new Summary();
    SimpleGraph graph = SimpleGraph.read(plan(file), loaded).graph();

    assertThat(streamed.getBoolean("partition.streamed")).isTrue();
    assertThat(streamed.getSection("graph").toJson())
        .isEqualTo(loaded.getSection("graph").toJson());
    assertThat(
            Files.readAllLines(folder.resolve(PartitionFile.METIS_FORM)).stream()
                .mapToInt(Integer::parseInt)
                .toArray())
        .isEqualTo(Fennel.of(Order.FILE, 3).partition(graph, Goal.of(3), 1));
  }

  @ParameterizedTest
  @CsvSource({
    "a b b a/b a c/c b, ''",
    "a b/b a c, 'loaded the graph whole, since some edge is listed at only one of its ends'",
    "b a/a b/c b/b c, 'loaded the graph whole, since the neighbours of vertex b are not listed"
        + " together'"
  })
  void streamsOnlyWhatBringsAllNeighboursAtOnce(String lines, String note) throws IOException {
    Summary summary = partition(write("path.adj", lines), FILE_ORDER, Long.MAX_VALUE);
    assertThat(String.join("", summary.getList("partition.notes", String.class))).isEqualTo(note);
    assertThat(summary.getBoolean("partition.streamed")).isEqualTo(note.isEmpty());
    assertThat(summary.getLong("partition.cut_edges")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1000000000, multilevel, false", "100000, fennel, false", "10000, fennel, true"})
  void takesTheBestMethodThatFits(long heapBytes, String method, boolean streamed)
      throws IOException {
    Summary summary = partition(randomMetisFile(), null, heapBytes);
    assertThat(summary.getString("partition.method")).isEqualTo(method);
    assertThat(summary.getBoolean("partition.streamed")).isEqualTo(streamed);
    assertThat(summary.getList("partition.notes", String.class).get(0)).startsWith("chose");
  }

  @ParameterizedTest
  @CsvSource({"0/0/1/1/1/0", "vertex part/10 0/6 1/5 1/4 1/3 0/2 0"})
  void evaluatesEitherFormAndWritesBoth(String lines) throws IOException {
    Summary summary = evaluate(lines);
    assertThat(summary.getLong("partition.cut_edges")).isEqualTo(1);
    assertThat(summary.getLong("partition.communication_volume")).isEqualTo(2);
    assertThat(folder.resolve(PartitionFile.METIS_FORM)).hasContent("0\n0\n1\n1\n1\n0");
    assertThat(folder.resolve("vertices.tsv"))
        .hasContent("vertex\tpart\n2\t0\n3\t0\n4\t1\n5\t1\n6\t1\n10\t0");
  }

  @ParameterizedTest
  @CsvSource({
    "0/0/1/1, parts: has no part for vertex 6",
    "0/0/1/1/1/0/1, parts:7: a part for vertex number 7",
    "vertex part/2 0/7 1, parts:3: the graph has no vertex 7",
    "vertex part/2 0/2 0, parts:3: vertex 2 is listed twice",
    "vertex part/2 0/4 1, parts: has no part for vertex 3"
  })
  void refusesAPartitionOfAnotherGraph(String lines, String message) {
    assertThatThrownBy(() -> evaluate(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  /** The stand-in cuts 1 of the 7 edges with the first seed, and 4 with the second. */
  @Test
  void comparesWithWhateverGpmetisAnswers() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("stand-in"),
            """
            #!/bin/sh
            [ "$1" = -ufactor=100 ] && [ "$4" = 2 ] || { echo no; exit 3; }
            if [ "$2" = -seed=1 ]; then parts='0 0 0 1 1 1'; else parts='1 0 0 0 1 1'; fi
            printf '%s\\n' $parts > "$3.part.$4"
            echo 'Partitioning: 0.250 sec'
            """);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Summary summary =
        new ComparisonWork(
                plan(write("edges", TWO_TRIANGLES)),
                List.of(Goal.of(2), Goal.of(3)),
                List.of(FILE_ORDER),
                new Gpmetis(script.toString()),
                2,
                1)
            .run(LocalFile.of(folder), progress -> {});

    List<Summary> rows = summary.getList("compare.rows", Summary.class);
    assertThat(rows)
        .map(row -> row.getString("method"))
        .containsExactly("fennel", "gpmetis", "fennel");
    assertThat(rows.get(1).getDouble("cut_fraction")).isCloseTo(2.5 / 7, within(1e-12));
    assertThat(rows.get(1).getDouble("cut_fraction_sd"))
        .isCloseTo(3 / Math.sqrt(2) / 7, within(1e-12));
    assertThat(summary.getList("compare.notes", String.class))
        .containsExactly("gpmetis failed at 3 parts: exit status 3, after 'no'");
    assertThat(Files.readAllLines(folder.resolve(ComparisonWork.CSV)).get(2))
        .startsWith("gpmetis,,,2,2,0.357")
        .endsWith(",0.25,0.0");
    assertThat(folder.resolve("gpmetis")).doesNotExist();
  }
}
