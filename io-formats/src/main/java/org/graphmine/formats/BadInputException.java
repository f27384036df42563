package org.graphmine.formats;

/**
 * A file or an option that the user has to mend. The message is complete as it stands: it says
 * where the fault is, what is wrong and what to do.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault on a line of a file. Lines count from 1. */
  public static BadInputException at(String file, long line, String problem) {
    return new BadInputException(file + ":" + line + ": " + problem);
  }
}
