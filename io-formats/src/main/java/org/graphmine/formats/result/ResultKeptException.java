package org.graphmine.formats.result;

import java.io.IOException;

/** A finished result could not be put in place. The message says where it is instead. Internal. */
public final class ResultKeptException extends IOException {
  private static final long serialVersionUID = 1;

  ResultKeptException(String message, Throwable cause) {
    super(message, cause);
  }
}
