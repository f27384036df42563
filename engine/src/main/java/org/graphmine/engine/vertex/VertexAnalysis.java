package org.graphmine.engine.vertex;

import org.graphmine.engine.job.AnalysisOutput;

/** An analysis as the vertex engine runs it. */
public interface VertexAnalysis extends AnalysisOutput {
  /**
   * The first phase of the analysis. Once the vertices hold its columns, the last phase goes on
   * with {@code return then.plan(coordinator)}.
   */
  Phase onVertices(Phase then);
}
