package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/** The Erdős–Rényi graph G(n,p): each pair is joined independently. It takes O(n + m). */
public record Gnp(int vertices, double chance) implements GraphModel {
  public Gnp {
    VertexLimit.check(vertices);
    checkArgument(
        chance > 0 && chance <= 1, "p is a probability, and must be above 0 and at most 1");
  }

  @Override
  public Summary parameters() {
    return new Summary()
        .put(GenerationResult.MODEL, "gnp")
        .put("vertices", vertices)
        .put("p", chance);
  }

  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (int other = RandomChoices.nextSuccess(vertex + 1, vertices, chance, random);
          other < vertices;
          other = RandomChoices.nextSuccess(other + 1, vertices, chance, random)) {
        sink.edge(vertex, other);
      }
    }
  }
}
