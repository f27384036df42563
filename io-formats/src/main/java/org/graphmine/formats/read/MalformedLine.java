package org.graphmine.formats.read;

import org.graphmine.formats.BadInputException;

/** A fault in a line. The reader of the split adds the file and the line number. */
final class MalformedLine extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final long CURRENT = 0;

  private final long line;

  /** A fault in the current line. */
  MalformedLine(String problem) {
    this(CURRENT, problem);
  }

  /** A fault in an earlier line, such as a header that the rest of the file contradicts. */
  MalformedLine(long line, String problem) {
    super(problem);
    this.line = line;
  }

  BadInputException in(TextFile file, Lines lines) {
    return BadInputException.at(
        file.label(), line == CURRENT ? lines.number() : line, String.valueOf(getMessage()));
  }
}
