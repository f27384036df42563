package org.graphmine.formats.read;

import com.google.common.base.Ascii;
import org.graphmine.formats.BadInputException;

/** A fault in a line. The reader of the split adds the file and the line number. */
final class MalformedLine extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final long CURRENT = 0;
  private static final int SHOWN_CHARACTERS = 60;

  private final long line;
  private final boolean skippable;

  /** A fault in the current line, which can be skipped. */
  MalformedLine(String problem) {
    this(CURRENT, problem, true);
  }

  /** A fault in a given line, such as a header. Nothing can be read past it. */
  MalformedLine(long line, String problem) {
    this(line, problem, false);
  }

  private MalformedLine(long line, String problem, boolean skippable) {
    super(problem, null, false, false);
    this.line = line;
    this.skippable = skippable;
  }

  /** A fault in the current line, past which nothing can be read. */
  static MalformedLine fatal(String problem) {
    return new MalformedLine(CURRENT, problem, false);
  }

  /** A fault in an earlier line that does not stop a reader who skips bad lines. */
  static MalformedLine skippableAt(long line, String problem) {
    return new MalformedLine(line, problem, true);
  }

  /** A value from the file, as a message shows it. */
  static String quote(Object value) {
    return "'" + Ascii.truncate(value.toString(), SHOWN_CHARACTERS, "...") + "'";
  }

  boolean isSkippable() {
    return skippable;
  }

  /** The same fault, tied to a line unless it is already. */
  MalformedLine at(long number) {
    return line == CURRENT ? new MalformedLine(number, String.valueOf(getMessage())) : this;
  }

  BadInputException in(TextFile file, long current) {
    return BadInputException.at(
        file.label(), Math.max(1, line == CURRENT ? current : line), String.valueOf(getMessage()));
  }
}
