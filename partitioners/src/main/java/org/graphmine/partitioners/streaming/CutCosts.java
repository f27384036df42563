package org.graphmine.partitioners.streaming;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Weights;

/** The cost of a cut edge for each pair of parts: a symmetric k × k table with a zero diagonal. */
public final class CutCosts implements Serializable {
  private static final long serialVersionUID = 1;

  /** Sums over all edges stay finite below this. */
  private static final double MAX_COST = 1e100;

  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t,\uFEFF")).omitEmptyStrings();

  private final double[][] table;
  private final double mean;

  CutCosts(double[]... table) {
    this.table = table;
    this.mean =
        Arrays.stream(table).flatMapToDouble(Arrays::stream).sum()
            / Math.max(1.0, table.length * (table.length - 1.0));
  }

  /**
   * Reads a row from each line, with spaces, tabs or commas between the numbers.
   *
   * @throws BadInputException if the file is not a valid table for this number of parts
   */
  public static CutCosts read(Location file, String label, int parts) {
    List<double[]> rows = new ArrayList<>();
    long line = 0;
    try (BufferedReader in = new BufferedReader(new InputStreamReader(file.open(0), UTF_8))) {
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        line++;
        List<String> cells = CELLS.splitToList(text);
        if (!cells.isEmpty() && !cells.get(0).startsWith("#") && !cells.get(0).startsWith("%")) {
          rows.add(new TableLine(label, line).row(cells, rows, parts));
        }
      }
    } catch (IOException e) {
      throw IoErrors.unreadable(label, e);
    }
    if (rows.size() < parts) {
      throw new TableLine(label, Math.max(1, line))
          .error(
              "the table ends after %d of %d rows. Give one for each part."
                  .formatted(rows.size(), parts));
    }
    CutCosts costs = new CutCosts(rows.toArray(double[][]::new));
    if (parts > 1 && costs.mean == 0) {
      throw new TableLine(label, line)
          .error("every cost is 0, so no cut is better than another. Raise one.");
    }
    return costs;
  }

  int parts() {
    return table.length;
  }

  /** The cost of the edges from a vertex in {@code part} to {@code neighbours[from, to)}. */
  public double of(int part, int[] neighbours, int from, int to, int[] partOf, Weights weights) {
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += table[part][partOf[neighbours[at]]] * weights.ofEdge(at);
    }
    return sum;
  }

  /**
   * The cost of a vertex's edges in units of the mean cost, so that scaling the table has no
   * effect.
   */
  double relative(NeighbourWeights neighbours, int part) {
    double sum = 0;
    for (int index = 0; index < neighbours.counts.size(); index++) {
      int other = neighbours.counts.label(index);
      sum += table[part][other] * neighbours.in(other);
    }
    return sum == 0 ? 0 : sum / mean;
  }

  private record TableLine(String label, long number) {
    double[] row(List<String> cells, List<double[]> above, int parts) {
      int part = above.size();
      if (part == parts) {
        throw error("a row too many for %d parts. Remove it, or change --parts.".formatted(parts));
      }
      if (cells.size() != parts) {
        throw error(
            "expected %d costs, one for each part, but found %d.".formatted(parts, cells.size()));
      }
      double[] row = cells.stream().mapToDouble(this::cost).toArray();
      if (row[part] != 0) {
        throw error("an edge inside part %d is not cut. Put 0 on the diagonal.".formatted(part));
      }
      for (int other = 0; other < part; other++) {
        if (row[other] != above.get(other)[part]) {
          throw error(
              "the cost from part %d to %d differs from the cost back. Make the table symmetric."
                  .formatted(part, other));
        }
      }
      return row;
    }

    private double cost(String cell) {
      Double cost = Doubles.tryParse(cell);
      if (cost == null || !(cost >= 0 && cost <= MAX_COST)) {
        throw error("'%s' is not a cost. Give a number from 0 to 1e100.".formatted(cell));
      }
      return cost;
    }

    BadInputException error(String problem) {
      return BadInputException.at(label, number, problem);
    }
  }
}
