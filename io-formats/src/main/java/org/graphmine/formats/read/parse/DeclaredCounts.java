package org.graphmine.formats.read.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Longs;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * The counts that a header declares. Vertices are numbered from 1. A count is negative if it is not
 * declared.
 *
 * @param sources the number of vertices, or of those on the left side of a bipartite graph
 * @param targets the number of vertices, or of those on the right side
 * @param bipartite whether sources and targets are numbered separately. They are then named {@code
 *     L1}, {@code R1} and so on.
 * @param entries the number of edge lines
 * @param line the line of the header
 */
public record DeclaredCounts(long sources, long targets, boolean bipartite, long entries, long line)
    implements Serializable {
  public static final DeclaredCounts NONE = new DeclaredCounts(-1, -1, false, -1, 0);

  /** A bipartite graph of any size. */
  public static final DeclaredCounts TWO_SIDES = new DeclaredCounts(-1, -1, true, -1, 0);

  private static final long BASE_VERTEX_LIMIT = 50_000_000;
  private static final long VERTICES_PER_BYTE = 4;

  /** Parses a count in a header. */
  public static long parseCount(String digits, long line) {
    Long count = Longs.tryParse(digits);
    if (count == null || count < 0 || count > 1L << 48) {
      throw new MalformedLineException(
          line,
          "%s is not a count from 0 to the limit of 2^48. Correct the header."
              .formatted(MalformedLineException.quote(digits)));
    }
    return count;
  }

  /** Parses a vertex count. Each vertex takes memory, so a small file may not declare billions. */
  public static long parseVertexCount(String digits, TextFile file, long line) {
    long count = parseCount(digits, line);
    long limit = BASE_VERTEX_LIMIT + VERTICES_PER_BYTE * file.textBytes();
    if (count > limit) {
      throw new MalformedLineException(
          line,
          "the header declares %d vertices, and the limit for a file of this size is %d. Correct the header."
              .formatted(count, limit));
    }
    return count;
  }

  public static void checkIndex(VertexId id, long vertices) {
    if (vertices >= 0 && (!id.isNumber() || id.number() < 1 || id.number() > vertices)) {
      throw new MalformedLineException(
          "%s is not among the declared vertices, 1 to %d. Correct it, or the header."
              .formatted(MalformedLineException.quote(id), vertices));
    }
  }

  public boolean constrainsIds() {
    return sources >= 0 || bipartite;
  }

  public long vertices() {
    return Math.max(0, bipartite ? sources + targets : sources);
  }

  /** Sets {@code into} to the declared vertex at a position, counted from 0. */
  public void vertex(long position, VertexId into) {
    boolean right = position >= sources;
    into.set(1 + (right ? position - sources : position));
    if (bipartite) {
      addSidePrefix(right, into);
    }
  }

  /**
   * Checks that both endpoints are declared, and prefixes them with L and R in a bipartite graph.
   */
  public void checkAndPrefix(VertexId source, VertexId target) {
    checkIndex(source, sources);
    checkIndex(target, targets);
    if (bipartite) {
      addSidePrefix(false, source);
      addSidePrefix(true, target);
    }
  }

  /** Names a vertex of a bipartite graph by its side. */
  public static void addSidePrefix(boolean right, VertexId id) {
    byte[] name = ((right ? "R" : "L") + id.toString()).getBytes(UTF_8);
    id.set(name, 0, name.length);
  }

  public List<String> notes() {
    return bipartite
        ? List.of("the graph is bipartite, and its vertices are named L1, L2, ... and R1, R2, ...")
        : List.of();
  }

  public Optional<MalformedLineException> countMismatch(long found) {
    if (entries < 0 || found == entries) {
      return Optional.empty();
    }
    return Optional.of(
        new MalformedLineException(
            line,
            "the header declares %d edges, but the file has %d. Download it again if it is truncated, or correct the header."
                .formatted(entries, found)));
  }
}
