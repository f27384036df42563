package org.graphmine.formats.read.text;

import com.google.common.base.Ascii;
import org.graphmine.formats.BadInputException;

/**
 * An error in a line of input. The code that reads the split adds the file name and the line
 * number.
 */
public final class MalformedLineException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final long CURRENT = 0;
  private static final int SHOWN_CHARACTERS = 60;

  private final long line;
  private final boolean skippable;

  /** An error in the current line, which can be skipped. */
  public MalformedLineException(String problem) {
    this(CURRENT, problem, true);
  }

  /** An error in a given line, such as a header. It cannot be skipped. */
  public MalformedLineException(long line, String problem) {
    this(line, problem, false);
  }

  private MalformedLineException(long line, String problem, boolean skippable) {
    super(problem, null, false, false);
    this.line = line;
    this.skippable = skippable;
  }

  /** An error in the current line that cannot be skipped. */
  public static MalformedLineException fatal(String problem) {
    return new MalformedLineException(CURRENT, problem, false);
  }

  /** An error in an earlier line, which can be skipped. */
  public static MalformedLineException skippableAt(long line, String problem) {
    return new MalformedLineException(line, problem, true);
  }

  /** Quotes a value from the file for a message, and truncates it if it is long. */
  public static String quote(Object value) {
    return "'" + Ascii.truncate(value.toString(), SHOWN_CHARACTERS, "...") + "'";
  }

  public boolean isSkippable() {
    return skippable;
  }

  /** This error with a line number, unless it already has one. */
  public MalformedLineException at(long number) {
    return line == CURRENT
        ? new MalformedLineException(number, String.valueOf(getMessage()))
        : this;
  }

  public BadInputException toBadInput(TextFile file, long current) {
    return BadInputException.at(
        file.label(), Math.max(1, line == CURRENT ? current : line), String.valueOf(getMessage()));
  }
}
