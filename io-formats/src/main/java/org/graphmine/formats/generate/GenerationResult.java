package org.graphmine.formats.generate;

import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.SummaryFields;

/**
 * A random graph that was written to a result folder.
 *
 * @param truthFile the file that says what the model planted, if it planted anything
 */
public record GenerationResult(String model, long edges, Optional<String> truthFile) {
  static final String SECTION = "generate";
  static final String MODEL = "model";
  static final String EDGES = "edges";
  static final String TRUTH = "truth";

  /** The record of a run, if it generated a graph. */
  public static Optional<GenerationResult> find(ResultView result) {
    return result
        .section(SECTION, MODEL)
        .map(
            graph ->
                new GenerationResult(
                    graph.getString(MODEL),
                    graph.getLong(EDGES),
                    SummaryFields.optionalString(graph, TRUTH)));
  }
}
