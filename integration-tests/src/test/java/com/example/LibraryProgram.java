package com.example;

import java.io.IOException;
import org.graphmine.api.Graphmine;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.engine.Analysis;

/** A program that leaves it to the library where its analyses run. */
public final class LibraryProgram {
  private LibraryProgram() {}

  /** Takes a graph, an output folder and, if distances are wanted, the registers of a sketch. */
  public static void main(String[] args) throws IOException {
    Analysis second =
        args.length > 2
            ? new Diameter(Diameter.Method.FM, Integer.parseInt(args[2]), false)
            : new Degrees();
    Graphmine.graph(args[0]).run(args[1], new Components(), second);
  }
}
