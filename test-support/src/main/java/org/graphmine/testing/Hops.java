package org.graphmine.testing;

import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarProgram;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;

/** Shortest paths from one vertex, (+, min, min), as a user of the library would write them. */
public record Hops(String source) implements ScalarProgram {
  /** It gives the column {@code hops}. */
  public static Analysis from(String source) {
    return new ScalarGimv("hops", new Hops(source), Convergence.fixedPoint());
  }

  @Override
  public double initial(VertexId id, GraphFacts graph) {
    return id.toString().equals(source) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double combine2(double weight, double offered) {
    return weight + offered;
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

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
