package org.graphmine.examples;

import org.graphmine.api.Graphmine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarResult;
import org.graphmine.formats.VertexId;

/**
 * Prints each vertex's distance from a source. It runs in this JVM, or with a number of workers on
 * Giraph, under Fennel placement.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (args.length != 2 && args.length != 3) {
      throw new IllegalArgumentException("the arguments are GRAPH SOURCE [WORKERS]");
    }
    Graphmine graph = Graphmine.graph(args[0]);
    if (args.length == 3) {
      graph.running(new RunOptions().workers(Integer.parseInt(args[2]))).placedByFennel();
    }
    ShortestPaths program = new ShortestPaths(VertexId.of(args[1]));
    ScalarResult distances =
        graph.compute(new ScalarGimv("distance", program, Convergence.fixedPoint()));
    distances.values().stream()
        .forEach(entry -> System.out.println(entry.vertex() + " " + entry.value()));
  }
}
