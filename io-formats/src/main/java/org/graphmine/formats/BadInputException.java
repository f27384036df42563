package org.graphmine.formats;

/**
 * An invalid file or option, which the user has to correct. The message is ready to show: it says
 * where the error is, what is wrong and what to do.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** An error on a line of a file. Lines count from 1. */
  public static BadInputException at(String file, long line, String problem) {
    return new BadInputException(file + ":" + line + ": " + problem);
  }
}
