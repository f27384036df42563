package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/**
 * A random Apollonian network. It starts from a triangle, and at each step puts a vertex into a
 * uniformly chosen inner face and joins it to the corners. After t steps it is a maximal planar
 * graph with t + 3 vertices and 3t + 3 edges. It takes 24 bytes a step.
 */
public record Apollonian(int steps) implements GraphModel {
  private static final int MAX_STEPS = 300_000_000;
  private static final int CORNERS = 3;

  public Apollonian {
    checkArgument(
        steps >= 0 && steps <= MAX_STEPS, "the number of steps must be from 0 to %s", MAX_STEPS);
  }

  @Override
  public Summary parameters() {
    return new Summary().put(GenerationResult.MODEL, "apollonian").put("steps", steps);
  }

  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    int[] corners = new int[CORNERS * (2 * steps + 1)];
    for (int corner = 0; corner < CORNERS; corner++) {
      corners[corner] = corner;
      sink.edge(corner, (corner + 1) % CORNERS);
    }
    for (int step = 0; step < steps; step++) {
      int faces = 2 * step + 1;
      int split = CORNERS * random.nextInt(faces);
      int vertex = step + CORNERS;
      for (int corner = 0; corner < CORNERS; corner++) {
        sink.edge(corners[split + corner], vertex);
      }
      // Each of the three new faces has the new vertex in place of one corner.
      for (int corner = CORNERS - 1; corner >= 0; corner--) {
        int face = corner == 0 ? split : CORNERS * (faces + corner - 1);
        System.arraycopy(corners, split, corners, face, CORNERS);
        corners[face + corner] = vertex;
      }
    }
  }
}
