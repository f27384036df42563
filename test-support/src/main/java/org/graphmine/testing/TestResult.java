package org.graphmine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A result folder: its summary, and for each column the cells by vertex, in the file's order. */
public record TestResult(JsonNode summary, Map<String, Map<String, String>> columns) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final double ROUNDING = 1e-10;

  /** Reads the files without graphmine's own readers. */
  public static TestResult read(Path folder) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("vertices.tsv"));
    String[] header = lines.get(0).split("\t");
    Map<String, Map<String, String>> columns = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      if (cells.length != header.length) {
        fail("the row '%s' does not fit the header", line);
      }
      for (int i = 0; i < cells.length; i++) {
        Map<String, String> column =
            columns.computeIfAbsent(header[i], name -> new LinkedHashMap<>());
        if (column.put(cells[0], cells[i]) != null) {
          fail("%s has two rows", cells[0]);
        }
      }
    }
    return new TestResult(JSON.readTree(folder.resolve("summary.json").toFile()), columns);
  }

  /** The entry of the summary at a dotted key, which must be there. */
  public JsonNode at(String key) {
    return summary.requiredAt("/" + key.replace('.', '/'));
  }

  public String text(String key) {
    return at(key).asText();
  }

  public long count(String key) {
    return Long.parseLong(text(key));
  }

  public long[] counts(String key) {
    return at(key).valueStream().mapToLong(JsonNode::asLong).toArray();
  }

  public double real(String key) {
    return Double.parseDouble(text(key));
  }

  /** Every value of the summary by its dotted key, in the file's order. */
  public Map<String, JsonNode> leaves() {
    Map<String, JsonNode> leaves = new LinkedHashMap<>();
    summary.properties().forEach(entry -> addLeaves(entry.getKey(), entry.getValue(), leaves));
    return leaves;
  }

  private static void addLeaves(String key, JsonNode node, Map<String, JsonNode> leaves) {
    if (node.isEmpty()) {
      leaves.put(key, node);
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        addLeaves(key + "." + i, node.get(i), leaves);
      }
    } else {
      node.properties()
          .forEach(each -> addLeaves(key + "." + each.getKey(), each.getValue(), leaves));
    }
  }

  /** The same result without an entry of its summary, which must be there. */
  public TestResult without(String key) {
    at(key);
    JsonNode copy = summary.deepCopy();
    JsonPointer pointer = JsonPointer.compile("/" + key.replace('.', '/'));
    copy.withObject(pointer.head()).remove(pointer.last().getMatchingProperty());
    return new TestResult(copy, columns);
  }

  public Map<String, String> column(String name) {
    if (!columns.containsKey(name)) {
      fail("there is no column %s among %s", name, columns.keySet());
    }
    return columns.get(name);
  }

  public double cell(String vertex, String column) {
    return Double.parseDouble(column(column).get(vertex));
  }

  /** The vertices that have a given number in a column. */
  public Set<String> verticesWith(String column, int value) {
    return Maps.filterValues(column(column), Integer.toString(value)::equals).keySet();
  }

  /** Checks that a column has a row for just these vertices, and its values up to rounding. */
  public void assertColumn(String name, Map<String, ? extends Number> expected) {
    assertThat(new TreeSet<>(column(name).keySet())).isEqualTo(new TreeSet<>(expected.keySet()));
    expected.forEach(
        (vertex, value) -> {
          if (!isClose(cell(vertex, name), value.doubleValue())) {
            fail("%s of %s is %s, and should be %s", name, vertex, cell(vertex, name), value);
          }
        });
  }

  /**
   * Checks that all rows and all of the summary are the same, up to rounding. The section {@code
   * run} is left out.
   *
   * @param description what sets this result apart, for the message
   */
  public void assertSameAnswerAs(TestResult expected, String description) {
    assertThat(columns.keySet())
        .as(description)
        .containsExactlyElementsOf(expected.columns.keySet());
    assertThat(List.copyOf(column("vertex").keySet()))
        .as(description)
        .isEqualTo(List.copyOf(expected.column("vertex").keySet()));
    expected.columns.forEach(
        (name, cells) ->
            cells.forEach(
                (vertex, cell) ->
                    assertSame(
                        column(name).get(vertex), cell, description, name + " of " + vertex)));
    Map<String, JsonNode> actual = Maps.filterKeys(leaves(), key -> !key.startsWith("run."));
    Map<String, JsonNode> wanted =
        Maps.filterKeys(expected.leaves(), key -> !key.startsWith("run."));
    assertThat(List.copyOf(actual.keySet()))
        .as(description)
        .isEqualTo(List.copyOf(wanted.keySet()));
    wanted.forEach(
        (key, value) -> assertSame(actual.get(key).toString(), value.toString(), description, key));
  }

  /** Only real numbers may be rounded: two large integer ids must not pass as close. */
  private static void assertSame(String actual, String expected, String description, String what) {
    if (actual.equals(expected)) {
      return;
    }
    Double left = Doubles.tryParse(actual);
    Double right = Doubles.tryParse(expected);
    boolean areReals = left != null && right != null && (actual + expected).contains(".");
    if (!areReals || !isClose(left, right)) {
      fail("%s: %s is %s, and should be %s", description, what, actual, expected);
    }
  }

  private static boolean isClose(double actual, double expected) {
    return actual == expected
        || (Double.isFinite(expected)
            && Math.abs(actual - expected) <= ROUNDING * Math.max(1, Math.abs(expected)));
  }

  @Override
  public String toString() {
    return "a result with the columns " + columns.keySet();
  }
}
