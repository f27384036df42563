package org.graphmine.examples;

import org.graphmine.engine.gimv.ScalarProgram;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;

/** The distance of each vertex from a source: GIM-V as (+, min, min). */
record ShortestPaths(VertexId source) implements ScalarProgram {
  @Override
  public double initial(VertexId id, GraphFacts graph) {
    return id.equals(source) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double combine2(double weight, double distance) {
    return distance + weight;
  }

  @Override
  public double identity() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double combineAll(double left, double right) {
    return Math.min(left, right);
  }

  @Override
  public double assign(double old, double fold) {
    return Math.min(old, fold);
  }

  /** A distance that arrives early or twice does no harm, so a block may run ahead on its own. */
  @Override
  public boolean isIdempotent() {
    return true;
  }
}
