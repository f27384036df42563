package org.graphmine.engine.triangles;

import java.io.Serializable;

/**
 * The edges among the <i>hubs</i>, the vertices of highest rank, as a symmetric matrix of bits. In
 * a graph with skewed degrees most wedges end in two hubs, and one word tests 64 of them.
 *
 * <p>It holds the edges that are in the block's own out-lists, so each is in exactly one block.
 */
public final class HubMatrix implements Serializable {
  private static final long serialVersionUID = 1;

  /** 8 MiB. A larger matrix loses more to cache misses than it saves. */
  private static final int MAX_HUBS = 1 << 13;

  private final int firstHub;
  private final int wordsPerRow;
  private final long[] bits;

  /** Takes as many hubs as keep the matrix smaller than the lists. */
  public static HubMatrix of(OutLists lists) {
    int affordable = (int) Math.sqrt((double) Byte.SIZE * lists.entries().length);
    return new HubMatrix(lists, Math.min(lists.size(), Math.min(MAX_HUBS, affordable)));
  }

  /** A matrix that leaves all triangles to be found one by one. */
  public static HubMatrix withoutHubs(OutLists lists) {
    return new HubMatrix(lists, 0);
  }

  private HubMatrix(OutLists lists, int hubs) {
    firstHub = lists.size() - hubs;
    wordsPerRow = (hubs + Long.SIZE - 1) / Long.SIZE;
    bits = new long[hubs * wordsPerRow];
    for (int rank = firstHub; rank < lists.size(); rank++) {
      if (lists.start(rank) != OutLists.GHOST) {
        addEdges(rank - firstHub, lists.entries(), lists.start(rank));
      }
    }
  }

  private void addEdges(int hub, int[] entries, int from) {
    for (int at = from; entries[at] >= 0; at++) {
      int other = entries[at] - firstHub;
      bits[hub * wordsPerRow + other / Long.SIZE] |= 1L << other;
      bits[other * wordsPerRow + hub / Long.SIZE] |= 1L << hub;
    }
  }

  /** The lowest rank of a hub. */
  public int firstHub() {
    return firstHub;
  }

  /** Counts the triangles that the matrix closes. Each thread needs its own instance. */
  public final class Counter {
    private final long[] triangles = new long[wordsPerRow * Long.SIZE];

    // The hubs of one list as a row of bits: its words that are not zero, and their places.
    private final long[] words = new long[wordsPerRow];
    private final int[] places = new int[wordsPerRow];

    /**
     * Returns the number of edges among the hubs {@code ranks[from, to)}, which must be ascending.
     * Each edge counts as a triangle at both its ends.
     */
    public int edgesAmong(int[] ranks, int from, int to) {
      int count = toWords(ranks, from, to);
      int ends = 0;
      for (int at = from; at < to; at++) {
        int hub = ranks[at] - firstHub;
        int neighbours = commonBits(hub * wordsPerRow, count);
        triangles[hub] += neighbours;
        ends += neighbours;
      }
      return ends / 2;
    }

    private int toWords(int[] ranks, int from, int to) {
      int last = -1;
      int place = -1;
      long word = 0;
      for (int at = from; at < to; at++) {
        int hub = ranks[at] - firstHub;
        // 1 if the hub starts a new word. A branch on that would often be mispredicted.
        int isNew = (place - (hub >>> 6)) >>> 31;
        last += isNew;
        place = hub >>> 6;
        word = (word & (isNew - 1L)) | 1L << hub;
        words[last] = word;
        places[last] = place;
      }
      return last + 1;
    }

    private int commonBits(int row, int count) {
      int common = 0;
      for (int i = 0; i < count; i++) {
        common += Long.bitCount(bits[row + places[i]] & words[i]);
      }
      return common;
    }

    /** The triangles counted so far at a hub. */
    public long trianglesAt(int rank) {
      return triangles[rank - firstHub];
    }
  }
}
