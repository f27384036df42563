package org.graphmine.computations.distances;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;

/**
 * The vertices of each component in a random order, by the hashes of their ids. The r-th of every
 * component are the sources of <i>round</i> r. No path joins them, so one search serves them all.
 * Internal.
 *
 * @param rounds for each vertex, its place in that order
 * @param componentSizes for each vertex
 */
public record SourceRounds(int[] rounds, int[] componentSizes) implements Serializable {
  private static final long SALT = 0x50a2_ce5eedL;

  /** The seed is mixed first, so that it does not meet the hash that places vertices. */
  static long[] hashes(IdList ids, long seed) {
    long mixed = HashCommon.murmurHash3(seed + SALT);
    VertexId id = new VertexId();
    long[] hashes = new long[ids.size()];
    Arrays.setAll(hashes, vertex -> ids.get(vertex, id).hash(mixed));
    return hashes;
  }

  /** The components must have numbers below the count of vertices. */
  public static SourceRounds of(long[] hashes, int[] components) {
    int[] byHash = IntStream.range(0, hashes.length).toArray();
    LongArrays.radixSortIndirect(byHash, hashes, false);
    int[] sizes = new int[hashes.length];
    int[] rounds = new int[hashes.length];
    for (int vertex : byHash) {
      rounds[vertex] = sizes[components[vertex]]++;
    }
    return new SourceRounds(rounds, Arrays.stream(components).map(at -> sizes[at]).toArray());
  }

  int largestComponent() {
    return Arrays.stream(componentSizes).max().orElse(0);
  }

  /** The sources of each round from {@code first} up to but excluding {@code end}. */
  List<LongArrayList> sources(int first, int end) {
    List<LongArrayList> sources =
        IntStream.range(first, end).mapToObj(round -> new LongArrayList()).toList();
    for (int vertex = 0; vertex < rounds.length; vertex++) {
      if (rounds[vertex] >= first && rounds[vertex] < end) {
        sources.get(rounds[vertex] - first).add(vertex);
      }
    }
    return sources;
  }
}
