package org.graphmine.computations.rainbow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * The result of {@link Rainbow}.
 *
 * @param lowerBound no rainbow colouring has fewer colours
 * @param pairsVerified the pairs of vertices for which a rainbow path was found; the others were
 *     not checked
 * @param edges gives every edge with its colour, which counts from 1
 */
public record RainbowResult(
    long colours,
    long lowerBound,
    long pairsVerified,
    long pairs,
    Supplier<List<ColouredEdge>> edges) {
  static final String COLOURS = "rainbow.colours";
  static final String LOWER_BOUND = "rainbow.lower_bound";
  static final String PAIRS_VERIFIED = "rainbow.pairs_verified";
  static final String PAIRS = "rainbow.pairs";
  static final String VERIFIED = "rainbow.verified";

  /** The record of a run, if it coloured the edges. */
  public static Optional<RainbowResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(COLOURS)) {
      return Optional.empty();
    }
    return Optional.of(
        new RainbowResult(
            summary.getLong(COLOURS),
            summary.getLong(LOWER_BOUND),
            summary.getLong(PAIRS_VERIFIED),
            summary.getLong(PAIRS),
            () -> edges(result)));
  }

  /** The file of a result folder that holds the colours. */
  public static final String FILE = "edges.tsv";

  static final List<String> COLUMNS = List.of("source", "target", "colour");

  /** An edge and its colour. */
  public record ColouredEdge(String source, String target, int colour) {}

  private static List<ColouredEdge> edges(ResultView result) {
    List<ColouredEdge> edges = new ArrayList<>();
    result.forEachRow(
        FILE,
        COLUMNS,
        row -> edges.add(new ColouredEdge(row.get(0), row.get(1), Integer.parseInt(row.get(2)))));
    return edges;
  }
}
