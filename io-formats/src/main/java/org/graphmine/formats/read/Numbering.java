package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Longs;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.VertexId;

/**
 * What a header declares: vertices that are numbered from 1, and how many entries follow. Each
 * count is negative if it is not declared.
 *
 * @param twoSided whether sources and targets are numbered apart. They become {@code L1} and {@code
 *     R1}.
 * @param line where the header is
 */
record Numbering(long sources, long targets, boolean twoSided, long entries, long line)
    implements Serializable {
  static final Numbering NONE = new Numbering(-1, -1, false, -1, 0);

  private static final long FREE_VERTICES = 50_000_000;
  private static final long VERTICES_PER_BYTE = 4;

  /** Reads a count of a header. */
  static long count(String digits, long line) {
    Long count = Longs.tryParse(digits);
    if (count == null || count < 0 || count > 1L << 48) {
      throw new MalformedLine(
          line,
          "%s is no count up to the limit of 2^48. Correct the header."
              .formatted(MalformedLine.quote(digits)));
    }
    return count;
  }

  /** Reads a count of vertices. Each takes memory, so a few bytes must not ask for billions. */
  static long vertices(String digits, TextFile file, long line) {
    long count = count(digits, line);
    long limit = FREE_VERTICES + VERTICES_PER_BYTE * file.textBytes();
    if (count > limit) {
      throw new MalformedLine(
          line,
          "the header declares %d vertices, and the limit for a file of this size is %d. Correct the header."
              .formatted(count, limit));
    }
    return count;
  }

  static void checkIndex(VertexId id, long vertices) {
    if (vertices >= 0 && (!id.isNumber() || id.number() < 1 || id.number() > vertices)) {
      throw new MalformedLine(
          "%s is not among the declared vertices, 1 to %d. Correct it, or the header."
              .formatted(MalformedLine.quote(id), vertices));
    }
  }

  boolean constrainsIds() {
    return sources >= 0 || twoSided;
  }

  long vertices() {
    return Math.max(0, twoSided ? sources + targets : sources);
  }

  /** Gives the declared vertex at a position from 0. */
  void vertex(long position, VertexId into) {
    boolean right = position >= sources;
    into.set(1 + (right ? position - sources : position));
    if (twoSided) {
      putOnSide(right ? 'R' : 'L', into);
    }
  }

  /** Checks the ends of an edge, and puts each on its side. */
  void apply(VertexId source, VertexId target) {
    checkIndex(source, sources);
    checkIndex(target, targets);
    if (twoSided) {
      putOnSide('L', source);
      putOnSide('R', target);
    }
  }

  private static void putOnSide(char side, VertexId id) {
    byte[] name = (side + id.toString()).getBytes(UTF_8);
    id.set(name, 0, name.length);
  }

  List<String> notes() {
    return twoSided
        ? List.of("the graph has two sides, whose vertices are named L1, L2, ... and R1, R2, ...")
        : List.of();
  }

  Optional<MalformedLine> contradiction(long found) {
    if (entries < 0 || found == entries) {
      return Optional.empty();
    }
    return Optional.of(
        new MalformedLine(
            line,
            "the header declares %d edges, but the file has %d. Fetch it again if it is cut off, or correct the header."
                .formatted(entries, found)));
  }
}
