package org.graphmine.formats.read.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The first lines of a file, in memory. All format detection works on them. */
public final class FileHead {
  /** Detection uses at most this many lines of data. */
  public static final int MAX_ROWS = 200;

  private static final int INITIAL_BYTES = 32 << 10;
  private static final int MAX_BYTES = 2 << 20;
  private static final int MIN_ROWS = 20;

  /**
   * A line, without the surrounding whitespace.
   *
   * @param nextOffset the offset of the line after it
   */
  public record Line(String text, long number, long nextOffset) {
    public List<String> words() {
      return Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings().splitToList(text);
    }
  }

  private final TextFile file;
  private final boolean allowsComments;
  private final List<Line> comments = new ArrayList<>();
  private final List<Line> data = new ArrayList<>();
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int filled;
  private int length;
  private boolean endOfStream;
  private boolean wholeFile;

  private FileHead(TextFile file, boolean allowsComments) {
    this.file = file;
    this.allowsComments = allowsComments;
  }

  public static FileHead of(TextFile file) throws IOException {
    return read(file, true);
  }

  /** The head as a table or an adjacency list sees it, whose comments the user can turn off. */
  public FileHead withComments(boolean allowed) throws IOException {
    return allowed == allowsComments ? this : read(file, allowed);
  }

  private static FileHead read(TextFile file, boolean allowsComments) throws IOException {
    FileHead head = new FileHead(file, allowsComments);
    try (InputStream in = file.text()) {
      do {
        head.readMore(in);
        head.findLines();
      } while (!head.endOfStream && head.data.size() < MIN_ROWS && head.filled < MAX_BYTES);
    }
    return head;
  }

  private void readMore(InputStream in) throws IOException {
    bytes = Arrays.copyOf(bytes, Math.max(INITIAL_BYTES, 4 * bytes.length));
    try {
      while (filled < bytes.length && !endOfStream) {
        int count = in.read(bytes, filled, bytes.length - filled);
        filled += Math.max(count, 0);
        endOfStream = count < 0;
      }
      wholeFile = endOfStream;
    } catch (IOException e) {
      // The parser will hit the same error, and knows its line and whether to skip it.
      if (filled == 0) {
        throw e;
      }
      endOfStream = true;
    }
    length = filled;
    while (!wholeFile && length > 0 && bytes[length - 1] != '\n' && bytes[length - 1] != '\r') {
      length--;
    }
    length = length == 0 ? filled : length;
  }

  private void findLines() throws IOException {
    comments.clear();
    data.clear();
    LineReader lines = lines();
    while (data.size() < MAX_ROWS && lines.next()) {
      Line line = new Line(lines.text().strip(), lines.number(), lines.nextOffset());
      if (allowsComments && (line.text.startsWith("#") || line.text.startsWith("%"))) {
        if (data.isEmpty()) {
          comments.add(line);
        }
      } else if (!line.text.isEmpty()) {
        data.add(line);
      }
    }
    wholeFile = wholeFile && !lines.next();
  }

  public TextFile file() {
    return file;
  }

  /** Whether a line that starts with # or % is a comment. */
  public boolean allowsComments() {
    return allowsComments;
  }

  /** A new reader over the lines of the head. */
  public LineReader lines() {
    return new LineReader(
        new ByteArrayInputStream(bytes, 0, length), file.encoding().bomBytes(), Long.MAX_VALUE);
  }

  /** The comments above the first line of data. */
  public List<Line> comments() {
    return comments;
  }

  /** The first lines that are neither blank nor comments. */
  public List<Line> data() {
    return data;
  }

  /** The first line of data, or an empty one. */
  public Line first() {
    return data.isEmpty() ? new Line("", 1, 0) : data.get(0);
  }

  /** Whether {@link #data} covers the whole file. */
  public boolean isWholeFile() {
    return wholeFile;
  }
}
