package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/**
 * {@link Gnp} in which some vertices, chosen at random, are all joined. The ground truth marks them
 * with 1.
 */
public record PlantedClique(Gnp background, int size) implements GraphModel {
  public PlantedClique {
    checkArgument(
        size >= 2 && size <= background.vertices(),
        "the clique must have from 2 to %s vertices",
        background.vertices());
  }

  @Override
  public Summary parameters() {
    return background
        .parameters()
        .put(GenerationResult.MODEL, "planted-clique")
        .put("clique", size);
  }

  /**
   * Clique edges are merged in order with each vertex's random edges, so that their position in the
   * file does not reveal them.
   */
  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    BitSet members = members(random);
    int vertices = background.vertices();
    for (int vertex = 0; vertex < vertices; vertex++) {
      int drawn = RandomChoices.nextSuccess(vertex + 1, vertices, background.chance(), random);
      int planted = members.get(vertex) ? nextMember(members, vertex) : vertices;
      for (int other; (other = Math.min(drawn, planted)) < vertices; ) {
        sink.edge(vertex, other);
        drawn =
            drawn == other
                ? RandomChoices.nextSuccess(other + 1, vertices, background.chance(), random)
                : drawn;
        planted = planted == other ? nextMember(members, other) : planted;
      }
    }
  }

  private int nextMember(BitSet members, int after) {
    int next = members.nextSetBit(after + 1);
    return next < 0 ? background.vertices() : next;
  }

  @Override
  public Optional<Truth> truth(SplittableRandom random) {
    int[] marks = new int[background.vertices()];
    members(random).stream().forEach(member -> marks[member] = 1);
    return Optional.of(new Truth("group", marks));
  }

  private BitSet members(SplittableRandom random) {
    BitSet members = new BitSet();
    random.split().ints(0, background.vertices()).distinct().limit(size).forEach(members::set);
    return members;
  }
}
