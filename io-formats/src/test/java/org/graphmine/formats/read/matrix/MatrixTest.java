package org.graphmine.formats.read.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  @TempDir Path folder;

  /** The ways in which tools write a square matrix. */
  enum Dialect {
    PANDAS(",", "", "v%d", "v%d"),
    PANDAS_NUMBERS("\t", "", "%d", "%d"),
    NAMED_CORNER(";", "name", "v %d", "v %d"),
    NAMED_CORNER_AND_NUMBERS(",", "id", "%d", "%d"),
    R_CSV(",", "\"\"", "\"%d\"", "\"V%d\""),
    R_VALID_NAMES(",", "\"\"", "\"%d a\"", "\"X%d.a\""),
    R_TABLE(" ", null, "\"v%d\"", "\"v%d\""),
    COLUMN_NAMES_ONLY(",", null, null, "v%d"),
    ROW_NAMES_ONLY(",", null, "v%d", null),
    NUMPY(" ", null, null, null);

    private final String separator;
    private final @Nullable String corner;
    private final @Nullable String rowName;
    private final @Nullable String columnName;

    Dialect(
        String separator,
        @Nullable String corner,
        @Nullable String rowName,
        @Nullable String columnName) {
      this.separator = separator;
      this.corner = corner;
      this.rowName = rowName;
      this.columnName = columnName;
    }

    String vertex(int index) {
      return Stream.of(rowName, columnName, "%d")
          .filter(Objects::nonNull)
          .findFirst()
          .orElseThrow()
          .formatted(index + 1)
          .replace("\"", "");
    }

    String write(double[][] matrix) {
      StringBuilder text = new StringBuilder();
      if (columnName != null) {
        appendRow(
            corner, IntStream.rangeClosed(1, matrix.length).mapToObj(columnName::formatted), text);
      }
      for (int row = 0; row < matrix.length; row++) {
        appendRow(
            rowName == null ? null : rowName.formatted(row + 1),
            Arrays.stream(matrix[row])
                .mapToObj(
                    value -> String.format(Locale.ROOT, this == NUMPY ? "%.18e" : "%.1f", value))
                .map(cell -> separator.equals(";") ? cell.replace('.', ',') : cell),
            text);
      }
      return text.toString();
    }

    private void appendRow(@Nullable String name, Stream<String> cells, StringBuilder text) {
      text.append(
          Stream.concat(Stream.ofNullable(name), cells)
              .collect(Collectors.joining(separator, "", "\n")));
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aRandomMatrixIsReadBack(Dialect dialect) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      boolean symmetric = seed % 2 == 0;
      int size = seed == 0 ? 230 : 4 + random.nextInt(9);
      double[][] matrix = new double[size][size];
      Set<String> expected = new TreeSet<>();
      for (int row = 0; row < size; row++) {
        expected.add(dialect.vertex(row));
        for (int column = symmetric ? row + 1 : 0; column < size; column++) {
          if (column != row && (random.nextInt(3) == 0 || (row == 0 && column == 1))) {
            matrix[row][column] = row == 0 ? 100 : (1 + random.nextInt(9)) / 2.0;
            if (symmetric) {
              matrix[column][row] = matrix[row][column];
            }
            expected.add(
                dialect.vertex(row) + ">" + dialect.vertex(column) + "=" + matrix[row][column]);
          }
        }
      }
      InputPlan plan =
          plan(
              dialect.write(matrix),
              new ReadOptions()
                  .weighted(true)
                  .format(dialect == Dialect.NUMPY ? Format.MATRIX : null));

      assertThat(records(plan)).as("seed %d", seed).isEqualTo(expected);
      assertThat(plan.undirected()).isEqualTo(symmetric);
    }
  }

  @Test
  void columnsInAnotherOrderThanTheRowsAreMatchedByName() throws IOException {
    InputPlan plan = plan("Friends\n,c,a,b\na,,NA,x\nb,TRUE,x,-\nc,0,0,1\n", new ReadOptions());

    assertThat(records(plan)).containsExactly("a", "a>b=1.0", "b", "c", "c>b=1.0");
    assertThat(plan.undirected()).isTrue();
  }

  @Test
  void twoSidesKeepTheirNamesUnlessTheyShareOne() throws IOException {
    assertThat(records(plan("site,p,q,r\ns,1,0,0\nt,0,0,0\n", new ReadOptions())))
        .containsExactly("p", "q", "r", "s", "s>p=1.0", "t");
    assertThat(records(plan(",p,q,r\np,0,2,0\nt,0,0,0\n", new ReadOptions())))
        .containsExactly("Lp", "Lp>Rq=1.0", "Lt", "Rp", "Rq", "Rr");
    assertThat(records(plan("0 1 0\n0 0 0\n", new ReadOptions().format(Format.MATRIX))))
        .containsExactly("L1", "L1>R2=1.0", "L2", "R1", "R2", "R3");
  }

  @Test
  void bipartiteKeepsTheAxesOfASquareMatrixApart() throws IOException {
    assertThat(records(plan(",0,1\n0,1,0\n1,0,0\n", new ReadOptions().bipartite(true))))
        .containsExactly("L0", "L0>R0=1.0", "L1", "R0", "R1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",source,target\n0,7,8\n1,8,9\n",
        ",source,target,weight\n0,7,8,0\n1,8,9,0\n",
        "\"\",\"V1\",\"V2\"\n\"1\",7,8\n\"2\",8,9\n"
      })
  void anEdgeListWithRowNumbersIsNoMatrix(String text) throws IOException {
    assertThat(records(plan(text, new ReadOptions()))).containsExactly("7>8=1.0", "8>9=1.0");
  }

  @Test
  void countsBySiteAreRefusedAndTheAdviceReadsThem() throws IOException {
    String text = "species,site1,site2,site3\nowl,4,7,1\nfox,2,0,9\n";

    assertThatThrownBy(() -> plan(text, new ReadOptions()))
        .hasMessageContainingAll("m.csv:1: 'species, site1", "--format matrix");
    assertThat(records(plan(text, new ReadOptions().format(Format.MATRIX).weighted(true))))
        .contains("owl>site2=7.0")
        .hasSize(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",a,b/a,0,1/b,1|m.csv:3: this row of the matrix has 2 cells",
        ",a,b/a,0,1/b,1,0,5|m.csv:3: this row of the matrix has 4 cells",
        ",a,b/a,0,1/b,yes,0|m.csv:3: 'yes' in column 2",
        ",a,b/a,0,1/a,1,0|m.csv:3: the name 'a'",
        ",a,b,Grand Total/a,,2,2/b,1,,1/Grand Total,1,2,3|m.csv:4: 'Grand Total' holds the totals",
        ",p,q,All/a,0.1,0.2,0.3/b,1,0,1|m.csv:3: 'All' holds the totals",
        ",p,q/a,1,2/b,1,0/Sum,2,2|m.csv:4: 'Sum' holds the totals",
        ",a,a/a,0,1/b,1,0|m.csv:1: the name of a column",
        ",a,b/a,0,-1/b,1,0|m.csv:2: the weight '-1' is negative"
      })
  void aFaultIsRefusedWithItsLine(String rows, String message) {
    assertThatThrownBy(
            () ->
                plan(
                    rows.replace('/', '\n'),
                    new ReadOptions().format(Format.MATRIX).weighted(true)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aBadCellIsNamedWithoutTheFormatBeingGiven() {
    assertThatThrownBy(() -> plan(",a,b,c\na,0,1,0\nb,#DIV/0!,0,1\nc,0,1,0", new ReadOptions()))
        .hasMessageStartingWith("m.csv:3: '#DIV/0!' in column 2");
  }

  @Test
  void aVertexMayBeCalledTotal() throws IOException {
    assertThat(records(plan(",BP,Eni,Total\nBP,0,1,0\nEni,0,0,1\nTotal,1,0,0", new ReadOptions())))
        .containsExactly("BP", "BP>Eni=1.0", "Eni", "Eni>Total=1.0", "Total", "Total>BP=1.0");
  }

  @Test
  void correlationsBelowColumnNamesAreAMatrix() throws IOException {
    InputPlan plan = plan("g1,g2,g3\n1,0.5,0\n0.5,1,0\n0,0,1", new ReadOptions().weighted(true));

    assertThat(plan.undirected()).isTrue();
    assertThat(records(plan)).contains("g1>g2=0.5", "g3");
  }

  @Test
  void aNameOnBothAxesOfTwoSidesGetsANote() throws IOException {
    assertThat(InputFixtures.notes(plan(",b,c,d\na,1,1,0\nb,0,1,1", new ReadOptions())))
        .contains("'b' names a row and a column");
  }

  @Test
  void aDamagedMatrixGivesAGraphOrARefusal() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    int trials = 600;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text =
          new StringBuilder(
              Dialect.values()[trial % Dialect.values().length].write(
                  new double[][] {{0, 1, 2}, {1, 0, 0}, {2, 0, 0}}));
      for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(9),
            String.valueOf(",; \t\n\"#-e0x".charAt(random.nextInt(11))));
      }
      try {
        records(
            plan(
                text.toString(),
                new ReadOptions().format(random.nextBoolean() ? Format.MATRIX : null)));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("m.csv:");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, trials);
  }

  private InputPlan plan(String text, ReadOptions options) throws IOException {
    return InputPlan.of(List.of(new InputFixtures(folder).file("m.csv", text)), options);
  }

  private static Set<String> records(InputPlan plan) {
    Set<String> records = new TreeSet<>();
    plan.forEachRecord(
        cursor ->
            records.add(
                cursor.source()
                    + (cursor.isArc() ? ">" + cursor.target() + "=" + cursor.weight() : "")));
    return records;
  }
}
