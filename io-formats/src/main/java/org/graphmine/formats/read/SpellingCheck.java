package org.graphmine.formats.read;

import static org.graphmine.formats.read.text.MalformedLineException.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.IdSpellings.Spelling;

/**
 * Finds two spellings of one id, for a note. Readers sample only the unusual spellings, which costs
 * plain ids nothing. If there are any, the input is read again up to the first usual counterpart.
 */
final class SpellingCheck {
  /** A larger input is not read again, and its note says that there may be a pair. */
  private static final long MAX_BYTES_READ_AGAIN = 256 << 20;

  private final List<InputFile> files;
  private final boolean readsAgain;

  private SpellingCheck(List<InputFile> files) {
    this.files = files;
    this.readsAgain =
        files.stream().mapToLong(input -> input.file().textBytes()).sum() <= MAX_BYTES_READ_AGAIN;
  }

  /**
   * Two spellings of an id.
   *
   * @param certain whether both are known to occur; otherwise only the first is
   */
  private record Pair(String unusual, String other, boolean certain) {}

  static List<String> notes(List<InputFile> files, IdSpellings spellings) {
    SpellingCheck check = new SpellingCheck(files);
    List<String> notes = new ArrayList<>();
    check
        .findPair(spellings.numbers().values(), spellings.usualNumbers())
        .ifPresent(pair -> notes.add(numberNote(pair)));
    check.findPair(spellings.names().values(), true).ifPresent(pair -> notes.add(nameNote(pair)));
    return notes;
  }

  private Optional<Pair> findPair(Collection<Spelling> sample, boolean usualMayOccur) {
    Map<VertexId, Spelling> byUsual = new HashMap<>();
    for (Spelling spelling : sample) {
      Spelling other = byUsual.put(VertexId.of(spelling.usual()), spelling);
      if (other != null) {
        return Optional.of(new Pair(spelling.written(), other.written(), true));
      }
    }
    if (sample.isEmpty() || !usualMayOccur) {
      return Optional.empty();
    }
    Optional<Spelling> found = readsAgain ? firstInInput(byUsual) : Optional.empty();
    if (found.isEmpty() && readsAgain && sample.size() < IdSpellings.SAMPLE_SIZE) {
      return Optional.empty();
    }
    Spelling example = found.orElse(sample.iterator().next());
    return Optional.of(new Pair(example.written(), example.usual(), found.isPresent()));
  }

  private Optional<Spelling> firstInInput(Map<VertexId, Spelling> byUsual) {
    for (InputFile input : files) {
      try (EdgeCursor cursor = Split.whole(input).open()) {
        while (cursor.next()) {
          Spelling found = byUsual.get(cursor.source());
          if (found == null && cursor.isArc()) {
            found = byUsual.get(cursor.target());
          }
          if (found != null) {
            return Optional.of(found);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String numberNote(Pair pair) {
    return "ids are text, so %s and %s %s two vertices; to read equal numbers as one, add --numeric-ids"
        .formatted(
            quote(pair.unusual), quote(pair.other), pair.certain ? "were read as" : "would be");
  }

  private static String nameNote(Pair pair) {
    String character = "a combining accent";
    if (IdSpellings.NO_BREAK_SPACES.matchesAnyOf(pair.unusual)) {
      character = "a no-break space";
    } else if (IdSpellings.ZERO_WIDTH_SPACES.matchesAnyOf(pair.unusual)) {
      character = "a zero-width space";
    }
    return "%s has %s, so it and %s %s two vertices; if they are one, spell them alike"
        .formatted(
            quote(pair.unusual),
            character,
            quote(pair.other),
            pair.certain ? "were read as" : "would be");
  }
}
