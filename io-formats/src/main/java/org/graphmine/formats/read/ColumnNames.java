package org.graphmine.formats.read;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphmine.formats.ReadOptions;

/** What the names in a header mean. Letter case, spaces and punctuation do not count. */
final class ColumnNames {
  /** The positions of the source and the target. */
  record Ends(int source, int target) {}

  /** Words for the two ends. Both may have the same text around them, as in FromNodeId. */
  private static final String[][] OPPOSITES = {
    {"source", "target"},
    {"source", "destination"},
    {"source", "dest"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"src", "trg"},
    {"src", "target"},
    {"from", "to"},
    {"origin", "destination"},
    {"origin", "dest"},
    {"sender", "recipient"},
    {"sender", "receiver"},
    {"citing", "cited"},
    {"follower", "followee"},
    {"follower", "followed"},
    {"parent", "child"},
    {"subject", "object"},
    {"startid", "endid"},
    {"startnode", "endnode"}
  };

  private static final String[][] TWINS = {
    {"1", "2"}, {"a", "b"}, {"u", "v"}, {"i", "j"}, {"x", "y"}, {"0", "1"}
  };
  private static final Set<String> WEIGHTS =
      Set.of(
          "weight",
          "weights",
          "edgeweight",
          "w",
          "value",
          "count",
          "strength",
          "cost",
          "rating",
          "score",
          "amount",
          "distance");
  private static final Set<String> INDEXES =
      Set.of("", "unnamed0", "index", "id", "edgeid", "row", "no");
  private static final Set<String> VERTEX_WORDS =
      Set.of(
          "id",
          "node",
          "vertex",
          "user",
          "person",
          "name",
          "source",
          "target",
          "src",
          "dst",
          "from",
          "to",
          "item",
          "author",
          "actor",
          "page",
          "gene",
          "protein",
          "column",
          "col",
          "friend",
          "follower",
          "start",
          "end",
          "head",
          "tail",
          "character");
  private static final Set<String> TIME_WORDS =
      Set.of("time", "date", "timestamp", "datetime", "ts", "unixts", "unixtime", "epoch", "year");

  private ColumnNames() {}

  static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  private static List<String> keys(List<String> names) {
    return names.stream().map(ColumnNames::key).toList();
  }

  /** The words of a name such as creationDate or user_id. */
  private static Stream<String> words(String name) {
    return Splitter.onPattern("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})")
        .splitToStream(name)
        .map(ColumnNames::key);
  }

  /** The column that an option gives by name, or -1. */
  static int find(List<String> names, String wanted) {
    if (names.contains(wanted)) {
      return names.indexOf(wanted);
    }
    return key(wanted).isEmpty() ? -1 : keys(names).indexOf(key(wanted));
  }

  /** Whether a row has the columns that the options name, or else words for source and target. */
  static boolean namesEnds(List<String> names, ReadOptions options) {
    return hasStatedNames(names, options) || opposites(names).isPresent();
  }

  static boolean hasStatedNames(List<String> names, ReadOptions options) {
    List<String> stated =
        Stream.of(options.source(), options.target(), options.weight(), options.time())
            .flatMap(Optional::stream)
            .filter(column -> Ints.tryParse(column) == null)
            .toList();
    return !stated.isEmpty() && stated.stream().allMatch(column -> find(names, column) >= 0);
  }

  /** The columns that are named as source and target. The shortest names win. */
  static Optional<Ends> opposites(List<String> names) {
    List<String> keys = keys(names);
    Ends best = null;
    int shortest = Integer.MAX_VALUE;
    for (String[] pair : OPPOSITES) {
      for (int source = 0; source < keys.size(); source++) {
        String key = keys.get(source);
        int target = key.contains(pair[0]) ? keys.indexOf(key.replace(pair[0], pair[1])) : -1;
        if (target >= 0 && key.length() - pair[0].length() < shortest) {
          shortest = key.length() - pair[0].length();
          best = new Ends(source, target);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The first two columns that are named alike, as node1 and node2 are, or Person.id twice. */
  static Optional<Ends> twins(List<String> names) {
    List<String> keys = keys(names);
    for (int source = 0; source + 1 < keys.size(); source++) {
      String key = keys.get(source);
      String next = keys.get(source + 1);
      for (String[] pair : TWINS) {
        int stem = key.length() - 1;
        if (stem >= 0
            && (next.equals(key)
                || (key.endsWith(pair[0]) && next.equals(key.substring(0, stem) + pair[1])))) {
          return Optional.of(new Ends(source, source + 1));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a name is one that people give to a column of vertices. */
  static boolean isAboutVertices(String name) {
    return words(name)
        .anyMatch(
            word ->
                VERTEX_WORDS.contains(word)
                    || (word.endsWith("id")
                        && VERTEX_WORDS.contains(word.substring(0, word.length() - 2))));
  }

  static boolean isIndex(String name) {
    return INDEXES.contains(key(name));
  }

  static boolean isWeight(String name) {
    return WEIGHTS.contains(key(name));
  }

  static boolean isTime(String name) {
    return words(name).anyMatch(TIME_WORDS::contains) || key(name).equals("createdat");
  }
}
