package org.graphmine.formats.read.parse;

import com.google.common.base.Ascii;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.jspecify.annotations.Nullable;

/**
 * Splits one row of a table into cells, which are byte ranges without the surrounding spaces.
 *
 * <p>Quotes follow RFC 4180. A cell that continues after its closing quote, as in {@code "Al"
 * Smith}, is plain text. From the third cell on, a NetworkX dictionary is one cell.
 */
public final class RowSplitter {
  /** As a separator: any run of spaces and tabs. */
  public static final char WHITESPACE = ' ';

  /**
   * The separators that are detected. The earlier wins a tie, since the later are more common
   * within names.
   */
  public static final List<Character> COMMON_SEPARATORS = List.of('\t', ';', '|', ',');

  public static final int MAX_CELLS = 1 << 16;

  /** The limit for a row that has line breaks within quotes. */
  public static final int MAX_JOINED_BYTES = 256 << 10;

  private static final int UNCLOSED_QUOTE = -1;
  private static final int NOT_QUOTED = -2;

  private final char separator;
  private final boolean quotes;
  private final boolean comments;
  private final int separatorLength;
  private final @Nullable TupleSplitter tuples;
  private final ByteArrayList joined = new ByteArrayList();
  private final IntArrayList cellsWithEscapes = new IntArrayList();
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int[] bounds = new int[16];
  private int count;
  private boolean strayQuote;

  public RowSplitter(char separator, boolean quotes) {
    this(new RowDialect(separator, quotes, true, RowDialect.Form.PLAIN));
  }

  public RowSplitter(RowDialect dialect) {
    this.separator = dialect.separator();
    this.quotes = dialect.quotes();
    this.comments = dialect.comments();
    this.separatorLength = dialect.separatorText().length();
    this.tuples =
        dialect.form() == RowDialect.Form.TUPLE ? new TupleSplitter(separator, this::add) : null;
  }

  public static boolean isSpaceOrTab(byte character) {
    return character == ' ' || character == '\t';
  }

  /** Whether the current line is a comment: it starts with # or %. */
  public boolean isComment(LineReader lines) {
    byte[] line = lines.bytes();
    int at = lines.start();
    while (isPadding(line[at])) {
      at++;
    }
    return comments && (line[at] == '#' || line[at] == '%');
  }

  /**
   * Reads the row that starts at the current line, and further lines if a quoted cell has line
   * breaks.
   */
  public void read(LineReader lines) throws IOException {
    joined.clear();
    if (!split(lines.bytes(), lines.start(), lines.end())) {
      readContinuationLines(lines);
    }
    for (int i = 0; i < cellsWithEscapes.size(); i++) {
      unescapeQuotes(cellsWithEscapes.getInt(i));
    }
  }

  private void readContinuationLines(LineReader lines) throws IOException {
    long first = lines.number();
    lines.appendTo(joined);
    while (joined.size() <= MAX_JOINED_BYTES && lines.nextPastStop()) {
      int end = joined.size() + lines.end() - lines.start();
      lines.appendTo(joined);
      if (lines.contains('"') && split(joined.elements(), 0, end)) {
        if (!strayQuote && end <= MAX_JOINED_BYTES) {
          return;
        }
        break;
      }
    }
    if (joined.size() > MAX_JOINED_BYTES && !strayQuote) {
      throw new MalformedLineException(
          first,
          "a quoted cell that starts here takes its row past %d KiB, the limit for a row with line breaks. Shorten the cell, or add its closing quote if that is missing."
              .formatted(MAX_JOINED_BYTES >> 10));
    }
    throw new MalformedLineException(
        first,
        "a quote opens here and is not closed. Close it. If the quote is part of the cell, double"
            + " it and put the cell in quotes.");
  }

  /** Splits a byte range into cells. Returns false if the range ends within quotes. */
  public boolean split(byte[] text, int from, int to) {
    bytes = text;
    count = 0;
    strayQuote = false;
    cellsWithEscapes.clear();
    int at = from + ignoredPrefixLength(from, to);
    if (tuples != null) {
      at = skipPadding(at, to);
      if (at < to) {
        tuples.split(text, at, trim(at, to));
      }
      return true;
    }
    while (true) {
      at = skipPadding(at, to);
      if (separator == WHITESPACE && (at == to || isTrailingComment(at, to))) {
        return true;
      }
      int after = quotes && at < to && text[at] == '"' ? addQuoted(at, to) : NOT_QUOTED;
      if (after == UNCLOSED_QUOTE) {
        return false;
      }
      at = after == NOT_QUOTED ? addPlain(at, to) : after;
      if (at >= to) {
        return true;
      }
      at = Math.min(at + separatorLength, to);
    }
  }

  /**
   * The number of bytes to skip at the start of a line. Concatenated files keep their byte-order
   * marks, and DOS files may end in Ctrl-Z.
   */
  private int ignoredPrefixLength(int at, int to) {
    if (to - at >= 3
        && bytes[at] == (byte) 0xef
        && bytes[at + 1] == (byte) 0xbb
        && bytes[at + 2] == (byte) 0xbf) {
      return 3;
    }
    return to - at == 1 && bytes[at] == Ascii.SUB ? 1 : 0;
  }

  private boolean isTrailingComment(int at, int to) {
    return comments
        && count >= 2
        && bytes[at] == '#'
        && (at + 1 == to || isSpaceOrTab(bytes[at + 1]));
  }

  private int addPlain(int from, int to) {
    int after = from;
    if (count >= 2 && from < to && bytes[from] == '{' && bytes[trim(from, to) - 1] == '}') {
      after = to;
    } else if (separator == WHITESPACE) {
      while (after < to && !isSpaceOrTab(bytes[after])) {
        after++;
      }
    } else {
      while (after < to && (bytes[after] != separator || isHalfOfSeparator(after, to))) {
        after++;
      }
    }
    add(from, trim(from, after));
    return after;
  }

  private boolean isHalfOfSeparator(int at, int to) {
    return separatorLength == 2 && (at + 1 == to || bytes[at + 1] != separator);
  }

  /**
   * Returns the position of the separator after the cell, or {@link #UNCLOSED_QUOTE} or {@link
   * #NOT_QUOTED}.
   */
  private int addQuoted(int from, int to) {
    boolean doubled = false;
    int close = from + 1;
    for (; close < to; close++) {
      if (bytes[close] == '"') {
        if (close + 1 == to || bytes[close + 1] != '"') {
          break;
        }
        doubled = true;
        close++;
      }
    }
    if (close >= to) {
      return separator == WHITESPACE ? NOT_QUOTED : UNCLOSED_QUOTE;
    }
    int after = separator == WHITESPACE ? close + 1 : skipPadding(close + 1, to);
    if (after < to && bytes[after] != separator && bytes[after] != '\t') {
      strayQuote = true;
      return NOT_QUOTED;
    }
    if (doubled) {
      cellsWithEscapes.add(count);
    }
    add(from + 1, close);
    return after;
  }

  private void unescapeQuotes(int cell) {
    int to = start(cell);
    for (int at = to; at < end(cell); at += bytes[at] == '"' ? 2 : 1) {
      bytes[to++] = bytes[at];
    }
    bounds[2 * cell + 1] = to;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      if (count == MAX_CELLS) {
        throw new MalformedLineException(
            "the line has over %d columns, the limit for a table. If it lists the neighbours of one vertex, add --format adjacency. If it holds all sources, or a row of a matrix, write one edge on each line."
                .formatted(MAX_CELLS));
      }
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  private int skipPadding(int from, int to) {
    int at = from;
    while (at < to && (isPadding(bytes[at]) || isNoBreakSpace(at, to))) {
      at += bytes[at] < 0 ? 2 : 1;
    }
    return at;
  }

  private int trim(int from, int to) {
    int at = to;
    while (at > from
        && (isPadding(bytes[at - 1]) || (at - 2 >= from && isNoBreakSpace(at - 2, to)))) {
      at -= bytes[at - 1] < 0 ? 2 : 1;
    }
    return at;
  }

  private boolean isPadding(byte character) {
    return character == ' ' || (character == '\t' && separator != '\t');
  }

  /** Whether U+00A0 is at a position. It is common in cells pasted from a web page. */
  private boolean isNoBreakSpace(int at, int to) {
    return bytes[at] == (byte) 0xc2 && at + 1 < to && bytes[at + 1] == (byte) 0xa0;
  }

  public boolean spansLines() {
    return !joined.isEmpty();
  }

  public int count() {
    return count;
  }

  /** The number of cells, not counting empty ones at the end. */
  public int width() {
    int width = count;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Where a cell starts in {@link #bytes}. A cell beyond the end of the row is empty. */
  public int start(int cell) {
    return cell < count ? bounds[2 * cell] : 0;
  }

  public int end(int cell) {
    return cell < count ? bounds[2 * cell + 1] : 0;
  }

  public boolean isEmpty(int cell) {
    return start(cell) == end(cell);
  }

  public boolean isQuoted(int cell) {
    return start(cell) > 0 && (bytes[start(cell) - 1] == '"' || bytes[start(cell) - 1] == '\'');
  }

  public boolean cellEquals(int cell, byte[] text) {
    return Arrays.equals(bytes, start(cell), end(cell), text, 0, text.length);
  }

  public String text(int cell) {
    return IdDecoder.text(bytes, start(cell), end(cell));
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0, width = width(); cell < width; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }
}
