package org.graphmine.formats.read;

import com.google.common.base.CharMatcher;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.SortedMap;
import java.util.TreeMap;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.NumericIds;

/**
 * Samples of the ids that have a more usual spelling, and so may be one vertex read as two. Each
 * sample keeps the ids with the least hashes, so it does not depend on how the input is split.
 *
 * @param usualNumbers whether some id is a number in its usual spelling
 * @param numbers ids such as {@code 1.0} and {@code 007}, by hash
 * @param names ids with a no-break space, a zero-width space or a combining accent, by hash
 */
public record IdSpellings(
    boolean usualNumbers, SortedMap<Long, Spelling> numbers, SortedMap<Long, Spelling> names)
    implements Serializable {
  public static final IdSpellings NONE = new IdSpellings(false, new TreeMap<>(), new TreeMap<>());

  static final int SAMPLE_SIZE = 256;
  static final CharMatcher NO_BREAK_SPACES = CharMatcher.anyOf("\u00a0\u2007\u202f");
  static final CharMatcher ZERO_WIDTH_SPACES = CharMatcher.anyOf("\u200b\ufeff");

  /** Longer ids are not sampled, to keep the counts that workers send small. */
  private static final int MAX_ID_BYTES = 512;

  /** An id as the input has it, and as it is usually written. */
  public record Spelling(String written, String usual) implements Serializable {}

  IdSpellings plus(IdSpellings other) {
    return new IdSpellings(
        usualNumbers || other.usualNumbers,
        union(numbers, other.numbers),
        union(names, other.names));
  }

  private static SortedMap<Long, Spelling> union(
      SortedMap<Long, Spelling> one, SortedMap<Long, Spelling> other) {
    SortedMap<Long, Spelling> both = new TreeMap<>(one);
    other.forEach((hash, spelling) -> keep(both, hash, spelling));
    return both;
  }

  private static void keep(SortedMap<Long, Spelling> sample, long hash, Spelling spelling) {
    sample.put(hash, spelling);
    if (sample.size() > SAMPLE_SIZE) {
      sample.remove(sample.lastKey());
    }
  }

  /** Samples the ids of one split. */
  static final class Sampler {
    private final SortedMap<Long, Spelling> numbers = new TreeMap<>();
    private final SortedMap<Long, Spelling> names = new TreeMap<>();
    private final int prefixLength;
    private boolean usualNumbers;

    /** In a bipartite graph, the number in an id follows the letter of its side. */
    Sampler(boolean bipartite) {
      prefixLength = bipartite ? 1 : 0;
    }

    void add(VertexId id) {
      byte[] name = id.name();
      int length = id.nameLength();
      if (id.isNumber()) {
        usualNumbers = true;
      } else if (NumericIds.isNumber(name, prefixLength, length)) {
        if (NumericIds.isUsual(name, prefixLength, length)) {
          usualNumbers = true;
        } else if (wants(numbers, id.hash(0))) {
          addNumber(id);
        }
      } else if (length <= MAX_ID_BYTES
          && mayHaveUnusualCharacter(name, length)
          && wants(names, id.hash(0))) {
        addName(id);
      }
    }

    private void addNumber(VertexId id) {
      String written = id.toString();
      String usual =
          written.substring(0, prefixLength) + NumericIds.usual(written.substring(prefixLength));
      keep(numbers, id.hash(0), new Spelling(written, usual));
    }

    private void addName(VertexId id) {
      String written = id.toString();
      String spaced = NO_BREAK_SPACES.replaceFrom(ZERO_WIDTH_SPACES.removeFrom(written), ' ');
      String usual = Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
      if (!usual.equals(written)) {
        keep(names, id.hash(0), new Spelling(written, usual));
      }
    }

    private static boolean wants(SortedMap<Long, Spelling> sample, long hash) {
      return (sample.size() < SAMPLE_SIZE || hash < sample.lastKey()) && !sample.containsKey(hash);
    }

    /**
     * Looks for the first bytes of those characters in UTF-8, so that most names are not decoded.
     */
    private static boolean mayHaveUnusualCharacter(byte[] name, int length) {
      for (int at = 0; at < length - 1; at++) {
        if (name[at] < 0) {
          int pair = (name[at] & 0xff) << 8 | (name[at + 1] & 0xff);
          if (pair == 0xc2a0 || pair == 0xe280 || pair == 0xefbb || pair >> 8 == 0xcc) {
            return true;
          }
        }
      }
      return false;
    }

    IdSpellings spellings(boolean sawOtherNumbers) {
      return new IdSpellings(
          usualNumbers || sawOtherNumbers, new TreeMap<>(numbers), new TreeMap<>(names));
    }
  }
}
