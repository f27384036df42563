package org.graphmine.formats.read.parse;

import java.io.Serializable;

/**
 * How the cells of a table's rows are written.
 *
 * @param quotes whether a cell may be in double quotes
 * @param comments whether a line that starts with # or % is a comment
 */
public record RowDialect(char separator, boolean quotes, boolean comments, Form form)
    implements Serializable {
  /** The form of a row. */
  public enum Form {
    PLAIN,
    /** As in MovieLens: {@code 1::2::5}. */
    DOUBLED_SEPARATOR,
    /** As Spark and Python print it: {@code (1,2)}. */
    TUPLE
  }

  /** The separator as the file has it. */
  public String separatorText() {
    return String.valueOf(separator).repeat(form == Form.DOUBLED_SEPARATOR ? 2 : 1);
  }
}
