package org.graphmine.formats.read;

import com.google.common.base.Ascii;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of one row of a table, as ranges of bytes, without the spaces around them.
 *
 * <p>Quotes follow RFC 4180. A cell that goes on after its closing quote, as in {@code "Al" Smith},
 * is plain text. From the third cell on, a NetworkX dictionary is one cell.
 */
final class Cells {
  /** As a separator: any run of spaces and tabs. */
  static final char BLANKS = ' ';

  static final int MAX_CELLS = 1 << 16;

  /** The limit for a row that has line breaks within quotes. */
  static final int MAX_JOINED_BYTES = 256 << 10;

  private static final int OPEN = -1;
  private static final int PLAIN = -2;

  private final char separator;
  private final boolean quotes;
  private final ByteArrayList joined = new ByteArrayList();
  private final IntArrayList escaped = new IntArrayList();
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int[] bounds = new int[16];
  private int count;
  private boolean strayQuote;

  Cells(char separator, boolean quotes) {
    this.separator = separator;
    this.quotes = quotes;
  }

  static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }

  /** Whether the current line starts with a comment sign. */
  boolean isComment(Lines lines) {
    byte[] line = lines.bytes();
    int at = lines.start();
    while (isPadding(line[at])) {
      at++;
    }
    return line[at] == '#' || line[at] == '%';
  }

  /** Reads the row that starts at the current line, with any further lines that it takes. */
  void read(Lines lines) throws IOException {
    joined.clear();
    if (!split(lines.bytes(), lines.start(), lines.end())) {
      join(lines);
    }
    for (int i = 0; i < escaped.size(); i++) {
      undoubleQuotes(escaped.getInt(i));
    }
  }

  private void join(Lines lines) throws IOException {
    long first = lines.number();
    lines.appendTo(joined);
    while (joined.size() <= MAX_JOINED_BYTES && lines.nextPastStop()) {
      int end = joined.size() + lines.end() - lines.start();
      lines.appendTo(joined);
      if (lines.holds('"') && split(joined.elements(), 0, end)) {
        if (!strayQuote && end <= MAX_JOINED_BYTES) {
          return;
        }
        break;
      }
    }
    throw new MalformedLine(
        first,
        "a quote opens here and is not closed. Close it, or put the cell in quotes and double its"
            + " own.");
  }

  /** Splits some text, and says whether the row is complete: it is not if it ends within quotes. */
  boolean split(byte[] text, int from, int to) {
    bytes = text;
    count = 0;
    strayQuote = false;
    escaped.clear();
    int at = from + markAt(from, to);
    while (true) {
      at = skipPadding(at, to);
      if (separator == BLANKS && (at == to || isRemark(at, to))) {
        return true;
      }
      int after = quotes && at < to && text[at] == '"' ? addQuoted(at, to) : PLAIN;
      if (after == OPEN) {
        return false;
      }
      at = after == PLAIN ? addPlain(at, to) : after;
      if (at++ >= to) {
        return true;
      }
    }
  }

  /** Files that were joined keep their byte-order marks, and some end in DOS's Ctrl-Z. */
  private int markAt(int at, int to) {
    if (to - at >= 3
        && bytes[at] == (byte) 0xef
        && bytes[at + 1] == (byte) 0xbb
        && bytes[at + 2] == (byte) 0xbf) {
      return 3;
    }
    return to - at == 1 && bytes[at] == Ascii.SUB ? 1 : 0;
  }

  private boolean isRemark(int at, int to) {
    return count >= 2 && bytes[at] == '#' && (at + 1 == to || isBlank(bytes[at + 1]));
  }

  private int addPlain(int from, int to) {
    int after = from;
    if (count >= 2 && from < to && bytes[from] == '{' && bytes[trim(from, to) - 1] == '}') {
      after = to;
    } else if (separator == BLANKS) {
      while (after < to && !isBlank(bytes[after])) {
        after++;
      }
    } else {
      while (after < to && bytes[after] != separator) {
        after++;
      }
    }
    add(from, trim(from, after));
    return after;
  }

  /** Returns where the cell's separator is, or {@link #OPEN} or {@link #PLAIN}. */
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
      return separator == BLANKS ? PLAIN : OPEN;
    }
    int after = separator == BLANKS ? close + 1 : skipPadding(close + 1, to);
    if (after < to && bytes[after] != separator && bytes[after] != '\t') {
      strayQuote = true;
      return PLAIN;
    }
    if (doubled) {
      escaped.add(count);
    }
    add(from + 1, close);
    return after;
  }

  private void undoubleQuotes(int cell) {
    int to = start(cell);
    for (int at = to; at < end(cell); at += bytes[at] == '"' ? 2 : 1) {
      bytes[to++] = bytes[at];
    }
    bounds[2 * cell + 1] = to;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      if (count == MAX_CELLS) {
        throw new MalformedLine(
            "the line has over %d columns. If it lists neighbours, add --format adjacency."
                .formatted(MAX_CELLS));
      }
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  private int skipPadding(int from, int to) {
    int at = from;
    while (at < to && (isPadding(bytes[at]) || isHardSpace(at, to))) {
      at += bytes[at] < 0 ? 2 : 1;
    }
    return at;
  }

  private int trim(int from, int to) {
    int at = to;
    while (at > from && (isPadding(bytes[at - 1]) || (at - 2 >= from && isHardSpace(at - 2, to)))) {
      at -= bytes[at - 1] < 0 ? 2 : 1;
    }
    return at;
  }

  private boolean isPadding(byte character) {
    return character == ' ' || (character == '\t' && separator != '\t');
  }

  /** The no-break space, which comes along when cells are pasted from a page. */
  private boolean isHardSpace(int at, int to) {
    return bytes[at] == (byte) 0xc2 && at + 1 < to && bytes[at + 1] == (byte) 0xa0;
  }

  boolean spansLines() {
    return !joined.isEmpty();
  }

  int count() {
    return count;
  }

  /** The count without the empty cells at the end. */
  int width() {
    int width = count;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  byte[] bytes() {
    return bytes;
  }

  /** A cell that the row lacks is empty. */
  int start(int cell) {
    return cell < count ? bounds[2 * cell] : 0;
  }

  int end(int cell) {
    return cell < count ? bounds[2 * cell + 1] : 0;
  }

  boolean isEmpty(int cell) {
    return start(cell) == end(cell);
  }

  boolean is(int cell, byte[] text) {
    return Arrays.equals(bytes, start(cell), end(cell), text, 0, text.length);
  }

  String text(int cell) {
    return Ids.text(bytes, start(cell), end(cell));
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0, width = width(); cell < width; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }
}
