package org.graphmine.formats.read;

/** A fault in the current line. The reader of the split adds the file and the line number. */
final class MalformedLine extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedLine(String problem) {
    super(problem);
  }
}
