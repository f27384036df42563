package org.graphmine.partitioners.local;

import java.util.List;
import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * The result of a {@link Comparison}.
 *
 * @param gpmetis the path of METIS's command, or why it did not run
 */
public record ComparisonResult(List<ComparisonRow> rows, String gpmetis, List<String> notes) {
  static final String GPMETIS = "compare.gpmetis";
  static final String NOTES = "compare.notes";
  static final String ROWS = "compare.rows";

  /** The record of a run, if it compared methods. */
  public static Optional<ComparisonResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(ROWS)) {
      return Optional.empty();
    }
    return Optional.of(
        new ComparisonResult(
            SummaryFields.objects(summary, ROWS, ComparisonRow::read),
            summary.getString(GPMETIS),
            summary.getList(NOTES, String.class)));
  }
}
