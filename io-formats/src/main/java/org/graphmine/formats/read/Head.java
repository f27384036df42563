package org.graphmine.formats.read;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The top of a file, in memory. All guesses are made from it. */
final class Head {
  /** Guesses rest on at most so many lines of data. */
  static final int ROWS = 200;

  private static final int FIRST_BYTES = 32 << 10;
  private static final int MOST_BYTES = 2 << 20;
  private static final int ENOUGH_ROWS = 20;

  /**
   * A line, without the blanks around it.
   *
   * @param next the offset of the line after it
   */
  record Line(String text, long number, long next) {
    List<String> words() {
      return Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings().splitToList(text);
    }
  }

  private final TextFile file;
  private final List<Line> comments = new ArrayList<>();
  private final List<Line> data = new ArrayList<>();
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int filled;
  private int length;
  private boolean drained;
  private boolean whole;

  private Head(TextFile file) {
    this.file = file;
  }

  static Head of(TextFile file) throws IOException {
    Head head = new Head(file);
    try (InputStream in = file.text()) {
      do {
        head.readMore(in);
        head.findLines();
      } while (!head.drained && head.data.size() < ENOUGH_ROWS && head.filled < MOST_BYTES);
    }
    return head;
  }

  private void readMore(InputStream in) throws IOException {
    bytes = Arrays.copyOf(bytes, Math.max(FIRST_BYTES, 4 * bytes.length));
    try {
      while (filled < bytes.length && !drained) {
        int count = in.read(bytes, filled, bytes.length - filled);
        filled += Math.max(count, 0);
        drained = count < 0;
      }
      whole = drained;
    } catch (IOException e) {
      // The reader will meet the same damage, and knows the line and whether to go on.
      if (filled == 0) {
        throw e;
      }
      drained = true;
    }
    length = filled;
    while (!whole && length > 0 && bytes[length - 1] != '\n' && bytes[length - 1] != '\r') {
      length--;
    }
    length = length == 0 ? filled : length;
  }

  private void findLines() throws IOException {
    comments.clear();
    data.clear();
    Lines lines = lines();
    while (data.size() < ROWS && lines.next()) {
      Line line = new Line(lines.text().strip(), lines.number(), lines.nextOffset());
      if (line.text.startsWith("#") || line.text.startsWith("%")) {
        if (data.isEmpty()) {
          comments.add(line);
        }
      } else if (!line.text.isEmpty()) {
        data.add(line);
      }
    }
    whole = whole && !lines.next();
  }

  TextFile file() {
    return file;
  }

  /** Reads the head again from its start. */
  Lines lines() {
    return new Lines(
        new ByteArrayInputStream(bytes, 0, length), file.encoding().markBytes(), Long.MAX_VALUE);
  }

  /** The comments above the first line of data. */
  List<Line> comments() {
    return comments;
  }

  /** The first lines that are neither blank nor comments. */
  List<Line> data() {
    return data;
  }

  /** The first line of data, or an empty one. */
  Line first() {
    return data.isEmpty() ? new Line("", 1, 0) : data.get(0);
  }

  /** Whether {@link #data} is all that the file has. */
  boolean isWhole() {
    return whole;
  }
}
