package org.graphmine.computations.dense;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Dense}.
 *
 * @param groups in the order found; fewer than wanted if no edge was left for another
 * @param groupNumbers for each vertex, its group's number from 1, or 0 if it is in none
 */
public record DenseResult(
    List<DenseGroup> groups,
    String objective,
    OptionalDouble alpha,
    String method,
    long groupsWanted,
    VertexValues<Long> groupNumbers) {
  static final String OBJECTIVE = "dense.objective";
  static final String ALPHA = "dense.alpha";
  static final String METHOD = "dense.method";
  static final String GROUPS_WANTED = "dense.groups_wanted";
  static final String SUBGRAPHS = "dense.subgraphs";

  static final String GROUP_COLUMN = "group";

  /** The record of a run, if it looked for dense groups. */
  public static Optional<DenseResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(SUBGRAPHS)) {
      return Optional.empty();
    }
    return Optional.of(
        new DenseResult(
            SummaryFields.objects(summary, SUBGRAPHS, DenseGroup::read),
            summary.getString(OBJECTIVE),
            SummaryFields.optionalDouble(summary, ALPHA),
            summary.getString(METHOD),
            summary.getLong(GROUPS_WANTED),
            result.counts(GROUP_COLUMN)));
  }
}
