package org.graphmine.formats.read;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Refuses, by name, the graph formats that have no reader and would be misread as edge lists. Each
 * check starts with a cheap test that an ordinary edge list fails.
 */
final class UnsupportedFormatCheck {
  private UnsupportedFormatCheck() {}

  /** Checks for the formats that start with a keyword or a bracket. */
  static void checkFirstWords(FileHead head) {
    String first = Ascii.truncate(head.first().text(), 1000, "").toLowerCase(Locale.ROOT);
    if (first.matches("\\[|\\[\\s*\\{\\s*(\".*)?|\\[\\s*[\\[(].*|\\[[^\\]]*,[^\\]]*\\],?")) {
      throw refusal(head, "JSON other than node-link JSON and Giraph's");
    }
    if (first.startsWith("nodedef>")) {
      throw refusal(head, "GDF");
    }
    if (first.startsWith("version https://git-lfs")) {
      throw new MalformedLineException(
          head.first().number(),
          "this is a Git LFS pointer, and not the file itself. Download that with git lfs pull.");
    }
    if (first.startsWith("dl") && isDl(head, first)) {
      throw refusal(head, "UCINET's DL format");
    }
  }

  /** Checks for the formats that only the order of their lines gives away. */
  static void checkLines(FileHead head) throws IOException {
    if (head.data().isEmpty()) {
      return;
    }
    if (isLgl(head)) {
      throw refusal(head, "LGL (a line '# source' above each list of targets)");
    }
    if (isTgf(head)) {
      throw refusal(head, "TGF (vertices, a line '#', and edges)");
    }
    checkNotMultiline(head);
  }

  /** NetworkX's manual gives such a file the same ending as a plain adjacency list. */
  static void checkNotMultiline(FileHead head) {
    if (isMultilineAdjacencyList(head.data())) {
      throw refusal(head, "a multiline adjacency list from NetworkX");
    }
  }

  private static MalformedLineException refusal(FileHead head, String what) {
    return new MalformedLineException(
        head.first().number(),
        "this looks like %s, which cannot be read. Export the graph as CSV or GraphML. If it is an edge list, add --format edges."
            .formatted(what));
  }

  private static boolean isDl(FileHead head, String first) {
    return first.matches("dl[\\s,]+(n|nr|nc|nm|format)\\s*=.*")
        || (first.matches("dl([\\s,].*)?")
            && head.data().stream()
                .anyMatch(
                    line -> line.text().matches("(?i)(.*\\s)?data\\s*:|(n|nr|nc|format)\\s*=.*")));
  }

  /** In LGL each {@code # source} is followed by its targets, each with an optional weight. */
  private static boolean isLgl(FileHead head) throws IOException {
    boolean named = head.file().name().endsWith(".lgl");
    if (head.comments().isEmpty()
        || head.comments().get(0).words().size() != 2
        || !(named || hasLinesBetweenData(head) || head.first().words().size() == 1)
        || !head.data().stream().allMatch(line -> isTargetAndWeight(line.words()))) {
      return false;
    }
    Set<String> sources = lglSources(head);
    return named ? !sources.isEmpty() : sources.size() > 1 && looksLikeTargets(head, sources);
  }

  /** The names in the comments, or none unless each comment is one new name. */
  private static Set<String> lglSources(FileHead head) throws IOException {
    Set<String> sources = new HashSet<>();
    for (LineReader lines = head.lines(); lines.next(); ) {
      String line = lines.text().strip();
      if (line.startsWith("#") && !(line.matches("# \\S+") && sources.add(line.substring(2)))) {
        return Set.of();
      }
    }
    return sources;
  }

  /** Whether the lines are not rather edges, in groups under comments. */
  private static boolean looksLikeTargets(FileHead head, Set<String> sources) {
    List<List<String>> rows = head.data().stream().map(FileHead.Line::words).toList();
    if (rows.stream().allMatch(row -> row.size() == 1)) {
      return rows.stream().noneMatch(row -> row.get(0).matches(".*[,;|:].*"));
    }
    String firstSource = Iterables.getLast(head.comments().get(head.comments().size() - 1).words());
    return !rows.get(0).get(0).equals(firstSource)
        && rows.stream().anyMatch(row -> sources.contains(row.get(0)))
        && !rows.stream().flatMap(List::stream).allMatch(word -> Longs.tryParse(word) != null);
  }

  private static boolean isTargetAndWeight(List<String> words) {
    return words.size() == 1 || (words.size() == 2 && WeightParser.isNumber(words.get(1)));
  }

  /** In TGF, lines of an id and a label come first, then {@code #}, then edges between the ids. */
  private static boolean isTgf(FileHead head) throws IOException {
    boolean named = head.file().name().endsWith(".tgf");
    if (!named && !hasLinesBetweenData(head)) {
      return false;
    }
    long divider = dividerLine(head);
    Set<String> ids = new HashSet<>();
    List<String> labels = new ArrayList<>();
    for (FileHead.Line line : head.data()) {
      List<String> words = line.words();
      if (line.number() < divider) {
        if (!ids.add(words.get(0))) {
          return false;
        }
        labels.add(String.join(" ", words.subList(1, words.size())));
      } else if (words.size() < 2 || !ids.containsAll(words.subList(0, 2))) {
        return false;
      }
    }
    boolean divided = divider < head.data().get(head.data().size() - 1).number();
    if (named) {
      return divider < Long.MAX_VALUE || !head.isWholeFile();
    }
    return divided
        && labels.stream().noneMatch(ids::contains)
        && !labels.stream().allMatch(label -> label.matches("[-+.\\deE ]+"));
  }

  /** The number of the first line among the data that is just {@code #}, or the largest long. */
  private static long dividerLine(FileHead head) throws IOException {
    for (LineReader lines = head.lines(); lines.next(); ) {
      if (lines.number() > head.first().number() && lines.text().strip().equals("#")) {
        return lines.number();
      }
    }
    return Long.MAX_VALUE;
  }

  private static boolean hasLinesBetweenData(FileHead head) {
    List<FileHead.Line> data = head.data();
    return data.get(data.size() - 1).number() - head.first().number() >= data.size();
  }

  /**
   * There a line of a vertex and its degree is followed by one such as {@code b {}} for each arc.
   */
  private static boolean isMultilineAdjacencyList(List<FileHead.Line> data) {
    boolean hasDictionary = false;
    for (FileHead.Line line : data) {
      hasDictionary |= line.text().endsWith("}");
    }
    if (!hasDictionary) {
      return false;
    }
    Pattern vertex = Pattern.compile("[^{]*[\\s,;|](\\d{1,9})");
    int neighboursLeft = 0;
    for (FileHead.Line line : data) {
      Matcher degree = vertex.matcher(line.text());
      if (neighboursLeft > 0 ? !line.text().endsWith("}") : !degree.matches()) {
        return false;
      }
      neighboursLeft = neighboursLeft > 0 ? neighboursLeft - 1 : Integer.parseInt(degree.group(1));
    }
    // In an edge list, two ids come before a dictionary.
    return data.stream().anyMatch(line -> line.text().matches("[^\\s,;|]+[\\s,;|]\\{.*"));
  }
}
