package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphmine.formats.result.Summary;

/**
 * A random simple graph in which every vertex has the same degree d.
 *
 * <p>Half-edges (stubs) are paired at random, as in the configuration model, and each loop or
 * duplicate is then switched with a random edge. That is close to uniform, but not exactly so. It
 * takes O(m + d³) time, and 16 bytes an edge. A degree above half the vertices is made as the
 * complement of a lower one.
 */
public record Regular(int vertices, int degree) implements GraphModel {
  private static final int MAX_STUBS = 1 << 30;

  /** Only in a tiny graph can all attempts fail. Its stubs are then paired again. */
  private static final int SWITCH_ATTEMPTS = 1000;

  public Regular {
    VertexLimit.check(vertices);
    checkArgument(
        degree >= 1 && degree < vertices, "the degree must be from 1 to %s", vertices - 1);
    checkArgument(
        vertices % 2 == 0 || degree % 2 == 0,
        "an odd number of vertices cannot all have an odd degree");
    checkArgument(
        (long) vertices * degree <= MAX_STUBS, "there can be at most %s edges", MAX_STUBS / 2);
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

  /** A perfect matching of stubs. Stub s belongs to the vertex s / degree. */
  private static final class Pairing {
    private final int vertices;
    private final int degree;
    private final int[] partner;

    Pairing(int vertices, int degree, SplittableRandom random) {
      this.vertices = vertices;
      this.degree = degree;
      int[] stubs = RandomChoices.permutation(vertices * degree, random);
      this.partner = new int[stubs.length];
      for (int at = 0; at < stubs.length; at += 2) {
        join(stubs[at], stubs[at + 1]);
      }
    }

    int[] neighbours(int vertex) {
      int[] others = new int[degree];
      Arrays.setAll(others, at -> partner[vertex * degree + at] / degree);
      return others;
    }

    /** Removes loops and duplicates. A switch never creates one, so one pass is enough. */
    boolean makeSimple(SplittableRandom random) {
      IntOpenHashSet seen = new IntOpenHashSet();
      for (int vertex = 0; vertex < vertices; vertex++) {
        seen.clear();
        seen.add(vertex);
        for (int stub = vertex * degree; stub < (vertex + 1) * degree; stub++) {
          if (!seen.add(partner[stub] / degree) && !switchWithRandomEdge(stub, random)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean switchWithRandomEdge(int stub, SplittableRandom random) {
      int mate = partner[stub];
      for (int attempt = 0; attempt < SWITCH_ATTEMPTS; attempt++) {
        int other = random.nextInt(partner.length);
        int otherMate = partner[other];
        if (other / degree != otherMate / degree
            && canJoin(stub, other)
            && canJoin(mate, otherMate)) {
          join(stub, other);
          join(mate, otherMate);
          return true;
        }
      }
      return false;
    }

    private boolean canJoin(int stub, int other) {
      int vertex = other / degree;
      return stub / degree != vertex
          && Arrays.stream(neighbours(stub / degree)).noneMatch(neighbour -> neighbour == vertex);
    }

    private void join(int stub, int other) {
      partner[stub] = other;
      partner[other] = stub;
    }
  }
}
