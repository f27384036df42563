package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphmine.formats.result.Summary;

/**
 * A random simple graph in which every vertex has one degree d.
 *
 * <p>The ends of edges are paired at random, and each loop or repeat is then switched with a random
 * edge. That is close to uniform, but not exactly so. It takes O(m + d³) time, and 16 bytes an
 * edge. A degree above half the vertices is made as the complement of a lower one.
 */
public record Regular(int vertices, int degree) implements GraphModel {
  private static final int MAX_ENDS = 1 << 30;

  /** Only a tiny graph can have no switch left. It is then paired anew. */
  private static final int SWITCH_ATTEMPTS = 1000;

  public Regular {
    Draws.checkVertices(vertices);
    checkArgument(
        degree >= 1 && degree < vertices, "the degree must be from 1 to %s", vertices - 1);
    checkArgument(
        vertices % 2 == 0 || degree % 2 == 0,
        "an odd number of vertices cannot all have an odd degree");
    checkArgument(
        (long) vertices * degree <= MAX_ENDS, "there can be at most %s edges", MAX_ENDS / 2);
  }

  @Override
  public Summary parameters() {
    return new Summary()
        .put(GenerationResult.MODEL, "regular")
        .put("vertices", vertices)
        .put("degree", degree);
  }

  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    boolean complement = 2 * degree >= vertices;
    Pairing pairing;
    do {
      pairing = new Pairing(vertices, complement ? vertices - 1 - degree : degree, random);
    } while (!pairing.makeSimple(random));
    for (int vertex = 0; vertex < vertices; vertex++) {
      int[] others = pairing.neighbours(vertex);
      if (complement) {
        IntOpenHashSet absent = new IntOpenHashSet(others);
        others = IntStream.range(0, vertices).filter(other -> !absent.contains(other)).toArray();
      }
      for (int other : others) {
        if (other > vertex) {
          sink.edge(vertex, other);
        }
      }
    }
  }

  /** End e belongs to the vertex e / degree. */
  private static final class Pairing {
    private final int vertices;
    private final int degree;
    private final int[] partner;

    Pairing(int vertices, int degree, SplittableRandom random) {
      this.vertices = vertices;
      this.degree = degree;
      int[] ends = Draws.permutation(vertices * degree, random);
      this.partner = new int[ends.length];
      for (int at = 0; at < ends.length; at += 2) {
        join(ends[at], ends[at + 1]);
      }
    }

    int[] neighbours(int vertex) {
      int[] others = new int[degree];
      Arrays.setAll(others, at -> partner[vertex * degree + at] / degree);
      return others;
    }

    /** A switch never makes a loop or a repeat, so one sweep does. */
    boolean makeSimple(SplittableRandom random) {
      IntOpenHashSet met = new IntOpenHashSet();
      for (int vertex = 0; vertex < vertices; vertex++) {
        met.clear();
        met.add(vertex);
        for (int end = vertex * degree; end < (vertex + 1) * degree; end++) {
          if (!met.add(partner[end] / degree) && !switchAway(end, random)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean switchAway(int end, SplittableRandom random) {
      int mate = partner[end];
      for (int attempt = 0; attempt < SWITCH_ATTEMPTS; attempt++) {
        int other = random.nextInt(partner.length);
        int otherMate = partner[other];
        if (other / degree != otherMate / degree
            && canJoin(end, other)
            && canJoin(mate, otherMate)) {
          join(end, other);
          join(mate, otherMate);
          return true;
        }
      }
      return false;
    }

    private boolean canJoin(int end, int other) {
      int vertex = other / degree;
      return end / degree != vertex
          && Arrays.stream(neighbours(end / degree)).noneMatch(neighbour -> neighbour == vertex);
    }

    private void join(int end, int other) {
      partner[end] = other;
      partner[other] = end;
    }
  }
}
