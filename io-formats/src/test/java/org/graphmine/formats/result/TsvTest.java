package org.graphmine.formats.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TsvTest {
  private static final List<String> AWKWARD =
      List.of(
          "7",
          "007",
          "-0",
          "-9223372036854775808",
          "a b",
          "tab\there",
          "two\nlines",
          "cr\r",
          "\"",
          "\"quoted\"",
          "mid\"quote",
          "\"\t\"\n",
          "back\\slash",
          "#hash",
          "vertex",
          "zoë",
          "😀",
          "\"long".repeat(30_000));

  @TempDir Path folder;

  @Test
  void awkwardIdsComeBackInAnyColumn() throws IOException {
    List<List<String>> rows = AWKWARD.stream().map(id -> List.of(id, "", id)).toList();
    assertThat(read(write("table", rows))).isEqualTo(rows);
  }

  @Test
  void onlyTextThatWouldBeMisreadIsQuoted() throws IOException {
    LocalFile file = write("table", List.of(List.of("a b", "mid\"quote", "a\tb", "\"q\"")));
    assertThat(file.path()).hasContent("a b\tmid\"quote\t\"a\tb\"\t\"\"\"q\"\"\"\n");
  }

  @Test
  void numbersComeBackExactly() throws IOException {
    long[] words = new Random(6).longs(10_000).toArray();
    LocalFile file = LocalFile.of(folder.resolve("table"));
    try (TsvWriter out = new TsvWriter(file.create())) {
      for (long word : words) {
        out.cell(word);
        out.cell(Double.longBitsToDouble(word));
        out.endRow();
      }
    }
    List<List<String>> rows = read(file);
    assertThat(rows.stream().mapToLong(row -> Long.parseLong(row.get(0))).toArray())
        .isEqualTo(words);
    assertThat(rows.stream().map(row -> Double.valueOf(row.get(1))).toList())
        .isEqualTo(Arrays.stream(words).mapToObj(Double::longBitsToDouble).toList());
  }

  @Test
  void partsOfAwkwardIdsMergeIntoOneSortedTable() throws IOException {
    assertMerges(AWKWARD, IdOrder.BY_CODE_POINT);
  }

  @Test
  void partsOfIntegersMergeByValue() throws IOException {
    assertMerges(
        List.of("10", "9", "-3", "007", "7", "99999999999999999999", "100", "-20"),
        IdOrder.BY_VALUE);
  }

  /** The first part has no rows, as when a block owns no vertex. */
  private void assertMerges(List<String> ids, IdOrder order) throws IOException {
    List<Location> parts = new ArrayList<>();
    for (int part = 0; part < 4; part++) {
      IdList own = new IdList();
      List<Long> positions = new ArrayList<>();
      for (int i = part - 1; part > 0 && i < ids.size(); i += 3) {
        own.add(VertexId.of(ids.get(i)));
        positions.add((long) i);
      }
      ResultTable table = new ResultTable(own);
      table.put("position", positions.stream().mapToLong(Long::longValue).toArray());
      parts.add(LocalFile.of(folder.resolve("part-" + part)));
      table.write(parts.get(part), List.of("position"), order);
    }
    LocalFile merged = LocalFile.of(folder.resolve("merged"));
    PartMerge.merge(parts, order, merged);

    List<List<String>> expected = new ArrayList<>(List.of(List.of("vertex", "position")));
    ids.stream()
        .sorted(Comparator.comparing(VertexId::of, order))
        .forEach(id -> expected.add(List.of(id, Integer.toString(ids.indexOf(id)))));
    assertThat(read(merged)).isEqualTo(expected);
  }

  private LocalFile write(String name, List<List<String>> rows) throws IOException {
    LocalFile file = LocalFile.of(folder.resolve(name));
    try (TsvWriter out = new TsvWriter(file.create())) {
      for (List<String> row : rows) {
        for (String cell : row) {
          out.cell(cell);
        }
        out.endRow();
      }
    }
    return file;
  }

  private static List<List<String>> read(Location file) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (TsvReader in = new TsvReader(file.open(0))) {
      while (in.next()) {
        rows.add(IntStream.range(0, in.cells()).mapToObj(in::text).toList());
      }
    }
    return rows;
  }
}
