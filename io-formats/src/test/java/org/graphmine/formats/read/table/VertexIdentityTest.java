package org.graphmine.formats.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.parse.NumericIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which ids are one vertex, and which are two. */
class VertexIdentityTest {
  private final InputFixtures inputs;

  VertexIdentityTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          1 1¶1 2 § --bipartite § L1>R1 L1>R2
          1 1.0¶01 2e0 § --bipartite --numeric-ids § L1>R1 L1>R2
          1 1 2¶2 § --bipartite --format adjacency § L1>R1 L1>R2 L2
          "from","to"¶1,NA¶NA,1 § --bipartite § L1 R1
          :END_ID(Film),:START_ID(Person)¶1,2 § - § L2>R1
          %%MatrixMarket matrix coordinate pattern general¶1 1 1¶1 1 § --bipartite § L1 R1 L1>R1
          """)
  void twoSidesStayApartAndAreUndirected(String text, String options, String records)
      throws IOException {
    ReadTable read = ReadTable.of(inputs, text, options);

    assertThat(read.joinedRecords()).isEqualTo(records);
    assertThat(read.undirected()).isTrue();
  }

  @Test
  void oneIdSpaceIsOneSetOfVertices() throws IOException {
    assertThat(ReadTable.of(inputs, ":START_ID(P),:END_ID(P)¶1,2", "").records())
        .containsExactly("1>2");
  }

  @Test
  void aFormatWithOneSetOfVerticesRefusesTwoSides() {
    assertThatThrownBy(() -> ReadTable.of(inputs, "p edge 2 1¶e 1 2", "--bipartite"))
        .hasMessageContainingAll("DIMACS", "Leave out --bipartite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          userId,movieId¶1,1 § L2¶R2.0 § --bipartite --numeric-ids § L2 R2 L1>R1
          userId,movieId¶1,1 § title,movieId¶Up,2 § --bipartite § R2 L1>R1
          :START_ID(P),:END_ID(F)¶1,1 § name,key:ID(P)¶Al,2 § - § L2 L1>R1
          1 2 § 1.0¶3.0 § --numeric-ids § 1 3 1>2
          `#p q` § #r § --no-comments § #r `#p>q`
          """)
  void listedVerticesAreNamedAsTheEndsAre(
      String edges, String vertices, String options, String records) throws IOException {
    assertThat(withVertices(edges.replace("`", ""), vertices, options).joinedRecords())
        .isEqualTo(records.replace("`", ""));
  }

  @Test
  void aListedVertexOfABipartiteGraphNeedsItsSide() {
    assertThatThrownBy(() -> withVertices("1 1", "L2¶3", "--bipartite"))
        .hasMessageContainingAll("v:2: ", "side");
  }

  @ParameterizedTest
  @CsvSource({
    "9007199254740993.0, 9007199254740993",
    "1e+05, 100000",
    "1.000000000000000000e+00, 1",
    "-0.0, 0",
    "+007.50, 7.5",
    "123456789012345678901234567890.0, 123456789012345678901234567890",
    "12e345, 12e345",
    "1.2.0, 1.2.0"
  })
  void aNumericIdGetsItsUsualSpellingExactly(String written, String usual) throws IOException {
    assertThat(ReadTable.of(inputs, written + " x", "--numeric-ids").records())
        .containsExactly(usual + ">x");
  }

  @Test
  void everyNumeralIsSpelledAsBigDecimalSpellsIt() {
    Random random = new Random(16);
    for (int trial = 0; trial < 5000; trial++) {
      String numeral =
          pick(random, "", "-", "+")
              + pick(random, "0", "00", "1", "01", "10", "9223372036854775808")
              + pick(random, "", ".", ".0", ".00", ".5", ".50", ".05")
              + pick(random, "", "", "e0", "E+02", "e-1");
      VertexId id = VertexId.of(numeral);

      NumericIds.normalize(id);

      assertThat(id)
          .as(numeral)
          .isEqualTo(VertexId.of(new BigDecimal(numeral).stripTrailingZeros().toPlainString()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "100000, 1e+05, --numeric-ids",
    "9007199254740993, 9007199254740993.0, --numeric-ids",
    "0.50, .5, --numeric-ids",
    "Al Bo, Al\u00a0Bo, no-break space",
    "Zoë, Zoe\u0308, combining accent"
  })
  void twoSpellingsFarApartAreNamedWhateverTheSplits(String one, String other, String cause)
      throws IOException {
    String text = "from,to\n1," + one + "\n" + "1,2\n".repeat(20_000) + other + ",2\n";
    InputPlan plan = ReadTable.plan(inputs, text, "");

    for (long bytes : new long[] {10_000, Long.MAX_VALUE}) {
      assertThat(ReadTable.of(plan, bytes).joinedNotes())
          .contains("'" + one + "'", "'" + other + "'", "were read as two", cause);
    }
  }

  @Test
  void manyUnusualSpellingsGiveTheSameNoteWhateverTheSplits() throws IOException {
    String text =
        IntStream.range(0, 2000)
            .mapToObj(at -> at + " " + (at + 1) + ".0\n")
            .collect(Collectors.joining());
    InputPlan plan = ReadTable.plan(inputs, text, "");

    assertThat(ReadTable.of(plan, 999).joinedNotes())
        .containsPattern("'(\\d+)\\.0' and '\\1' were read")
        .isEqualTo(ReadTable.of(plan, Long.MAX_VALUE).joinedNotes());
  }

  @Test
  void twoSpellingsInDifferentFilesAreNamed() throws IOException {
    assertThat(withVertices("1 2", "2.0", "").joinedNotes()).contains("'2.0' and '2'");
  }

  @Test
  void naAmongUnquotedNamesIsAVertexWithANote() throws IOException {
    ReadTable read = ReadTable.of(inputs, "from,to¶ZA,NA", "");

    assertThat(read.records()).containsExactly("ZA>NA");
    assertThat(read.joinedNotes()).contains("'NA'");
  }

  @Test
  void anAdjacencyListCountsItsCommentsOrReadsThem() throws IOException {
    String text = "p q¶#r p q";

    assertThat(ReadTable.of(inputs, text, "--format adjacency").joinedNotes())
        .contains("skipped: 1", "--no-comments");
    assertThat(ReadTable.of(inputs, text, "--format adjacency --no-comments").records())
        .containsExactly("p>q", "#r>p", "#r>q");
  }

  private ReadTable withVertices(String edges, String vertices, String options) throws IOException {
    return ReadTable.of(
        InputPlan.of(
            List.of(inputs.file("g", edges.replace('¶', '\n'))),
            List.of(inputs.file("v", vertices.replace('¶', '\n'))),
            ReadTable.options(options)),
        Long.MAX_VALUE);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
