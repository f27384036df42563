package org.graphmine.formats.read.wholefile;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/** Recognises the formats that are parsed whole, from the first lines of a file. */
public final class WholeFileDetector {
  private static final int MAX_CHARACTERS = 64 << 10;

  /** Compiled only when a file starts with something other than a number. */
  private static final class Starts {
    static final String DOT_GAP = "(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+";
    static final String GML_PAIR = "\\s++(?:\"[^\"]*+\"|\\S++)\\s++";

    static final Pattern XML = of("<(?:\\?xml|!doctype|!--|html|(?:\\w+:)?(?:graphml|gexf))");
    static final Pattern XML_COMMENT_OR_ROOT = of("<!--.*?(?:-->|\\z)|<(?:\\w+:)?(graphml|gexf)");
    static final Pattern JSON_OBJECT = of("\\{(?:\\s*+\"|\\n|\\z)");
    static final Pattern PAJEK =
        of("\\*(?:vertices|network)|\\*(?:description|partition)\\s.*\\n\\*vertices");

    /** A brace before a single quote opens a dictionary in a NetworkX edge list. */
    static final Pattern DOT =
        of(
            DOT_GAP
                + "(?:strict\\b"
                + DOT_GAP
                + ")?(?:di)?graph\\b"
                + DOT_GAP
                + "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|<[^{]*>|[^\\s{,;|]++)?"
                + DOT_GAP
                + "\\{(?!')");

    /** After keys other than the usual two, the list must also start like GML. */
    static final Pattern GML =
        of(
            "(?:(?:creator|version)"
                + GML_PAIR
                + "){0,4}graph\\s*\\[|(?:(?!graph\\s*\\[)[a-z]\\w*+"
                + GML_PAIR
                + "){1,50}+graph\\s*\\[\\s*+[a-z]\\w*+[\\s\\[]");

    private Starts() {}

    private static Pattern of(String regex) {
      return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }
  }

  private WholeFileDetector() {}

  /** The format that the file's first words show, if any. */
  public static Optional<Format> byContent(FileHead head) {
    String all = head.data().stream().map(FileHead.Line::text).collect(Collectors.joining("\n"));
    String text = Ascii.truncate(all, MAX_CHARACTERS, "");
    if (Starts.XML.matcher(text).lookingAt()) {
      return Optional.of(xmlFormat(all, head));
    }
    if (Starts.JSON_OBJECT.matcher(text).lookingAt()) {
      return Optional.of(Format.NODE_LINK);
    }
    if (Starts.PAJEK.matcher(text).lookingAt()) {
      return Optional.of(Format.PAJEK);
    }
    if (Starts.GML.matcher(text).lookingAt()) {
      return Optional.of(Format.GML);
    }
    return Starts.DOT.matcher(text).lookingAt()
        ? Optional.of(Format.DOT)
        : byNameAndKeyword(head.file().name(), text);
  }

  /** A file with a damaged or very long preamble still goes to the reader that can explain it. */
  private static Optional<Format> byNameAndKeyword(String name, String text) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "gml" -> ifFound("(?:^|\\s)graph\\s*\\[", text, Format.GML);
      case "dot", "gv" ->
          ifFound("^/[/*]|^digraph\\b|\\bdigraph\\b[^\\n]{0,200}\\{", text, Format.DOT);
      case "json" -> ifFound("\"(?:nodes|links)\"\\s*:\\s*\\[", text, Format.NODE_LINK);
      default -> Optional.empty();
    };
  }

  private static Optional<Format> ifFound(String regex, String text, Format format) {
    return Starts.of(regex).matcher(text).find() ? Optional.of(format) : Optional.empty();
  }

  private static Format xmlFormat(String text, FileHead head) {
    for (Matcher found = Starts.XML_COMMENT_OR_ROOT.matcher(text); found.find(); ) {
      if (found.group(1) != null) {
        return Format.named(found.group(1));
      }
    }
    throw new MalformedLineException(
        head.first().number(),
        "this looks like a web page, or XML other than GraphML and GEXF, which cannot be read."
            + " Export the graph as CSV or GraphML, or name its --format.");
  }

  /**
   * Whether the file is SIF, which only its name can show. A table under that name stays a table:
   * one with chosen columns or a header, with two columns, or with weights after its names.
   */
  public static boolean isSif(FileHead head, ReadOptions options) {
    if (!head.file().name().endsWith(".sif")
        || options.source().isPresent()
        || options.target().isPresent()
        || options.separator().isPresent()
        || options.header().orElse(false)
        || head.first()
            .text()
            .matches(
                "(?i)(source|src|from|participant_a)\\s(.*\\s)?(target|dst|to|participant_b)\\b.*")) {
      return false;
    }
    boolean tabs = head.data().stream().anyMatch(line -> line.text().contains("\t"));
    List<List<String>> rows =
        head.data().stream()
            .map(line -> tabs ? Splitter.on('\t').splitToList(line.text()) : line.words())
            .filter(row -> row.size() > 1)
            .toList();
    if (rows.isEmpty()) {
      return head.data().stream().noneMatch(line -> line.text().matches(".*[,;|].*"));
    }
    return hasSignsAsTypes(rows)
        || !rows.stream().allMatch(row -> row.size() == 2 || endsInWeight(row));
  }

  /**
   * Signalling networks have 1 for activation and -1 for inhibition, and may number their genes.
   */
  private static boolean hasSignsAsTypes(List<List<String>> rows) {
    return rows.stream().allMatch(row -> row.size() > 2 && row.get(1).matches("[-+]?1"))
        && rows.stream().anyMatch(row -> row.get(1).equals("-1"));
  }

  private static boolean endsInWeight(List<String> row) {
    return WeightParser.isNumber(row.get(2))
        && WeightParser.isNumber(row.get(0)) == WeightParser.isNumber(row.get(1))
        && row.size() == 3;
  }
}
