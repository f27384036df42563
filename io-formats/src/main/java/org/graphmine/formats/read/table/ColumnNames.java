package org.graphmine.formats.read.table;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphmine.formats.ReadOptions;

/**
 * Recognises the usual column names in a header. Letter case, spaces and punctuation are ignored.
 */
public final class ColumnNames {
  /** The positions of the source and the target. */
  record Endpoints(int source, int target) {}

  /**
   * Pairs of words for source and target. Both may have the same text around them, as in
   * FromNodeId.
   */
  private static final String[][] ENDPOINT_WORDS = {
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
    {"startnode", "endnode"},
    {"source", "cible"},
    {"origen", "destino"},
    {"origem", "destino"},
    {"fuente", "destino"},
    {"quelle", "ziel"}
  };

  private static final String[][] ENDPOINT_SUFFIXES = {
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
          "distance",
          "poids",
          "peso",
          "gewicht");
  private static final Pattern INDEX =
      Pattern.compile(
          "|unnamed\\d+|index|id|row|no|(edge|row|record|link|interaction|relationship)(id|no|number|index)");

  /** The stems of the names that R, Spark, pandas and spreadsheets give to unnamed columns. */
  private static final Pattern GENERATED = Pattern.compile("(|v|x|c|col|column|field|var)\\d{1,9}");

  private static final Set<String> DATE_WORDS = Set.of("date", "datetime", "datum", "fecha");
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
      Set.of("time", "timestamp", "ts", "unixts", "unixtime", "epoch", "year");

  private ColumnNames() {}

  static String normalize(String name) {
    StringBuilder key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  private static List<String> normalizeAll(List<String> names) {
    return names.stream().map(ColumnNames::normalize).toList();
  }

  /** The words of a name such as creationDate or user_id. */
  static Stream<String> words(String name) {
    return Splitter.onPattern("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})")
        .splitToStream(name)
        .map(ColumnNames::normalize);
  }

  /** The position of the column with a given name, or -1. */
  static int find(List<String> names, String wanted) {
    if (names.contains(wanted)) {
      return names.indexOf(wanted);
    }
    return normalize(wanted).isEmpty() ? -1 : normalizeAll(names).indexOf(normalize(wanted));
  }

  /**
   * Whether a row has the column names given in the options, or a known pair such as source and
   * target.
   */
  public static boolean namesEndpoints(List<String> names, ReadOptions options) {
    return hasNamesFromOptions(names, options) || findEndpointWords(names).isPresent();
  }

  static boolean hasNamesFromOptions(List<String> names, ReadOptions options) {
    List<String> stated =
        Stream.of(options.source(), options.target(), options.weight(), options.time())
            .flatMap(Optional::stream)
            .filter(column -> Ints.tryParse(column) == null)
            .toList();
    return !stated.isEmpty() && stated.stream().allMatch(column -> find(names, column) >= 0);
  }

  /** The columns that are named as source and target. The shortest names win. */
  static Optional<Endpoints> findEndpointWords(List<String> names) {
    int start = indexOfPart(names, ":START_ID");
    int end = indexOfPart(names, ":END_ID");
    if (start >= 0 && end >= 0 && start != end) {
      return Optional.of(new Endpoints(start, end));
    }
    List<String> normalized = normalizeAll(names);
    Endpoints best = null;
    int shortest = Integer.MAX_VALUE;
    for (String[] pair : ENDPOINT_WORDS) {
      for (int source = 0; source < normalized.size(); source++) {
        String key = normalized.get(source);
        int target = key.contains(pair[0]) ? normalized.indexOf(key.replace(pair[0], pair[1])) : -1;
        if (target >= 0 && key.length() - pair[0].length() < shortest) {
          shortest = key.length() - pair[0].length();
          best = new Endpoints(source, target);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static int indexOfPart(List<String> names, String part) {
    return Iterables.indexOf(names, name -> name.contains(part));
  }

  /**
   * The first two adjacent columns whose names are equal (Person.id twice), or differ in a suffix
   * (node1, node2) or in one before "id" (Person1.id, Person2.id).
   */
  static Optional<Endpoints> findSimilarNames(List<String> names) {
    List<String> normalized = normalizeAll(names);
    return firstSimilar(normalized)
        .or(
            () ->
                firstSimilar(
                    normalized.stream()
                        .map(
                            name ->
                                name.matches("..+id") ? name.substring(0, name.length() - 2) : "")
                        .toList()));
  }

  private static Optional<Endpoints> firstSimilar(List<String> normalized) {
    for (int source = 0; source + 1 < normalized.size(); source++) {
      String key = normalized.get(source);
      String next = normalized.get(source + 1);
      int stem = key.length() - 1;
      for (String[] pair : ENDPOINT_SUFFIXES) {
        if (stem >= 0
            && !key.startsWith("unnamed")
            && (next.equals(key)
                || (key.endsWith(pair[0]) && next.equals(key.substring(0, stem) + pair[1])))) {
          return Optional.of(new Endpoints(source, source + 1));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the names say nothing about the columns: V1, V2, ..., _c0, _c1, ... or numbers. */
  static boolean areGenerated(List<String> names) {
    List<String> given = normalizeAll(names).stream().filter(name -> !isIndex(name)).toList();
    return given.size() >= 2
        && given.stream().allMatch(GENERATED.asMatchPredicate())
        && given.stream().map(name -> name.replaceAll("\\d", "")).distinct().count() == 1;
  }

  /** Whether a name is a usual one for a column of vertex ids. */
  static boolean isVertexColumn(String name) {
    return words(name)
        .anyMatch(
            word ->
                VERTEX_WORDS.contains(word)
                    || (word.endsWith("id")
                        && VERTEX_WORDS.contains(word.substring(0, word.length() - 2))));
  }

  static boolean isIndex(String name) {
    return INDEX.matcher(normalize(name)).matches();
  }

  static boolean isWeight(String name) {
    return WEIGHTS.contains(normalize(name));
  }

  /** Whether a name is like combined_score. */
  static boolean hasWeightWord(String name) {
    return words(name).anyMatch(WEIGHTS::contains);
  }

  static boolean isDate(String name) {
    return words(name).anyMatch(DATE_WORDS::contains);
  }

  public static boolean isTime(String name) {
    return words(name).anyMatch(TIME_WORDS::contains)
        || isDate(name)
        || normalize(name).equals("createdat");
  }
}
