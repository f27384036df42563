package org.graphmine.examples;

import java.io.IOException;
import org.graphmine.api.Graphmine;
import org.graphmine.api.Result;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.formats.VertexId;

/** Runs {@link ShortestPaths} on two workers under Fennel placement, and prints the distances. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      System.err.println("Usage: java -jar shortest-paths.jar GRAPH SOURCE OUTPUT_FOLDER");
      System.exit(2);
    }
    ShortestPaths program = new ShortestPaths(VertexId.of(args[1]));
    Analysis distances = new ScalarGimv("distance", program, Convergence.fixedPoint());
    Result result =
        Graphmine.graph(args[0])
            .running(new RunOptions().workers(2))
            .placedByFennel()
            .run(args[2], distances);
    result.forEach("distance", (vertex, distance) -> System.out.println(vertex + " " + distance));
  }
}
