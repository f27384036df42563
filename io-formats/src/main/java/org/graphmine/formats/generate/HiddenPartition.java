package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.Optional;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/**
 * The hidden, or planted, partition model: clusters whose sizes differ by at most one, with each
 * edge present independently. It takes O(n + m).
 *
 * @param inside the probability of an edge within a cluster; {@code across} is that between two
 */
public record HiddenPartition(int vertices, int parts, double inside, double across)
    implements GraphModel {
  public HiddenPartition {
    VertexLimit.check(vertices);
    checkArgument(
        parts >= 1 && parts <= vertices, "%s vertices cannot fill %s parts", vertices, parts);
    checkArgument(
        inside >= 0 && inside <= 1 && across >= 0 && across <= 1,
        "p and q are probabilities, and must be from 0 to 1");
    checkArgument(
        (inside > 0 && parts < vertices) || (across > 0 && parts > 1),
        "with these probabilities the graph can have no edges");
  }

  @Override
  public Summary parameters() {
    return new Summary()
        .put(GenerationResult.MODEL, "hidden-partition")
        .put("vertices", vertices)
        .put("parts", parts)
        .put("p", inside)
        .put("q", across);
  }

  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    int[] ids = RandomChoices.permutation(vertices, random);
    for (int part = 0; part < parts; part++) {
      int end = start(part + 1);
      for (int vertex = start(part); vertex < end; vertex++) {
        join(ids, vertex, vertex + 1, end, inside, random, sink);
        join(ids, vertex, end, vertices, across, random, sink);
      }
    }
  }

  private static void join(
      int[] ids,
      int vertex,
      int from,
      int to,
      double probability,
      SplittableRandom random,
      EdgeSink sink)
      throws IOException {
    for (int other = RandomChoices.nextSuccess(from, to, probability, random);
        other < to;
        other = RandomChoices.nextSuccess(other + 1, to, probability, random)) {
      sink.edge(ids[vertex], ids[other]);
    }
  }

  @Override
  public Optional<Truth> truth(SplittableRandom random) {
    int[] ids = RandomChoices.permutation(vertices, random);
    int[] partOf = new int[vertices];
    for (int part = 0; part < parts; part++) {
      for (int vertex = start(part); vertex < start(part + 1); vertex++) {
        partOf[ids[vertex]] = part;
      }
    }
    return Optional.of(new Truth("part", partOf));
  }

  private int start(int part) {
    return (int) ((long) part * vertices / parts);
  }
}
