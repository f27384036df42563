package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.graphmine.formats.read.text.MalformedLineException;

/** Splits DOT into tokens, as graphviz.org/doc/info/lang.html defines them. */
final class DotTokenizer {
  /** The kinds of token. Only a word can be a keyword. */
  enum Kind {
    WORD,
    QUOTED,
    HTML,
    SYMBOL,
    END
  }

  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  /** The grammar has no exponent, but igraph writes one without quotes. */
  private static final Pattern NUMERAL =
      Pattern.compile("-?(\\.\\d++|\\d++(\\.\\d*+)?)([eE][-+]?\\d++)?");

  private final ByteScanner in;
  private Kind kind = Kind.END;

  /** The current symbol, or keyword in lower case; otherwise empty. */
  private String reserved = "";

  private long line = 1;

  DotTokenizer(ByteScanner in) {
    this.in = in;
  }

  Kind kind() {
    return kind;
  }

  /** The line on which the current token starts. */
  long line() {
    return line;
  }

  boolean isId() {
    return kind != Kind.END && reserved.isEmpty();
  }

  boolean is(String symbolOrKeyword) {
    return reserved.equals(symbolOrKeyword);
  }

  /** Moves past the current token if it is this symbol or keyword. */
  boolean accept(String symbolOrKeyword) throws IOException {
    boolean found = is(symbolOrKeyword);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String symbol) throws IOException {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** Takes an ID that names a vertex. */
  String takeId() throws IOException {
    return take(in::id);
  }

  /** Takes an ID that labels a vertex. HTML is a drawing and no name, and gives an empty label. */
  String takeLabel() throws IOException {
    return take(() -> kind == Kind.HTML ? "" : in.label());
  }

  /** Takes any other ID. */
  String takeText() throws IOException {
    return take(in::text);
  }

  private String take(Supplier<String> decoder) throws IOException {
    if (!isId()) {
      throw unexpected("a name or a value");
    }
    String text = decoder.get();
    advance();
    return text;
  }

  MalformedLineException unexpected(String expected) {
    return kind == Kind.END
        ? MalformedLineException.fatal(
            "DOT needs %s here, and the file ends. Is it truncated?".formatted(expected))
        : MalformedLineException.fatal(
            "DOT needs %s here, not %s. Correct it, or put a name in double quotes."
                .formatted(expected, MalformedLineException.quote(in.text())));
  }

  void advance() throws IOException {
    boolean followsWord = kind == Kind.WORD && in.peek() == '-';
    skipBlanksAndComments();
    line = in.line();
    reserved = "";
    in.startToken();
    int first = in.next();
    if (first == ByteScanner.END) {
      kind = Kind.END;
    } else if (first == '"') {
      readQuotedStrings();
    } else if (first == '<') {
      readHtml();
    } else if (first == '-' && (in.peek() == '-' || in.peek() == '>')) {
      in.append(first);
      readSymbol(in.next());
    } else if (followsWord) {
      throw MalformedLineException.fatal(
          "a name in DOT cannot have a '-', unless it is quoted. Put it in double quotes.");
    } else if (first == '-' || isInWord(first)) {
      readWord(first);
    } else {
      readSymbol(first);
    }
  }

  private void readSymbol(int last) {
    in.append(last);
    kind = Kind.SYMBOL;
    reserved = in.text();
  }

  private static boolean isInWord(int character) {
    return character >= 0x80
        || character == '_'
        || character == '.'
        || (character > 0 && Character.isLetterOrDigit(character));
  }

  /** Graphviz reads {@code 2b} or {@code a.1} as two names, which the author hardly meant. */
  private void readWord(int first) throws IOException {
    in.append(first);
    boolean signMayFollow = false;
    while (isInWord(in.peek()) || (signMayFollow && (in.peek() == '-' || in.peek() == '+'))) {
      signMayFollow = first <= '9' && in.peek() == 'e';
      in.append(in.next());
    }
    kind = Kind.WORD;
    String word = in.text();
    boolean isName = first > '9' && word.indexOf('.') < 0;
    if (!isName && !NUMERAL.matcher(word).matches()) {
      throw MalformedLineException.fatal(
          "%s is neither a name nor a number in DOT. Put it in double quotes."
              .formatted(MalformedLineException.quote(word)));
    }
    String lowerCase = word.toLowerCase(Locale.ROOT);
    reserved = KEYWORDS.contains(lowerCase) ? lowerCase : "";
  }

  /** Reads a string, and those that {@code +} joins to it. */
  private void readQuotedStrings() throws IOException {
    kind = Kind.QUOTED;
    while (true) {
      for (int next = nextWithin("a quote"); next != '"'; next = nextWithin("a quote")) {
        if (next == '\\') {
          readEscape();
        } else {
          in.append(next);
        }
      }
      skipBlanksAndComments();
      if (!in.accept('+')) {
        return;
      }
      skipBlanksAndComments();
      if (!in.accept('"')) {
        throw MalformedLineException.fatal("DOT needs a quoted string after '+'. Correct it.");
      }
    }
  }

  /** A backslash escapes a quote or a line break. Before anything else, it stays. */
  private void readEscape() throws IOException {
    int next = nextWithin("a quote");
    if (next == '\r') {
      in.accept('\n');
    } else if (next != '\n') {
      if (next != '"') {
        in.append('\\');
      }
      in.append(next);
    }
  }

  private void readHtml() throws IOException {
    kind = Kind.HTML;
    long depth = 1;
    while (true) {
      int next = nextWithin("an HTML string");
      depth += next == '<' ? 1 : 0;
      depth -= next == '>' ? 1 : 0;
      if (depth == 0) {
        return;
      }
      in.append(next);
    }
  }

  private void skipBlanksAndComments() throws IOException {
    for (in.skipBlanks(); in.accept('/'); in.skipBlanks()) {
      line = in.line();
      if (in.accept('/')) {
        in.skipLine();
      } else if (in.accept('*')) {
        while (nextWithin("a comment") != '*' || !in.accept('/')) {
          // Only its end is wanted.
        }
      } else {
        throw MalformedLineException.fatal(
            "DOT has no use for a single '/'. Put a name that has one in double quotes.");
      }
    }
  }

  private int nextWithin(String what) throws IOException {
    int next = in.next();
    if (next == ByteScanner.END) {
      throw MalformedLineException.fatal(
          what + " opens here and is not closed. Is the file truncated?");
    }
    return next;
  }
}
