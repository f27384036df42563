package org.graphmine.formats.storage;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.graphmine.formats.BadInputException;

/** Turns I/O exceptions into messages for the user. */
public final class IoErrors {
  private IoErrors() {}

  /** The error for a file or folder that could not be read. */
  public static BadInputException unreadable(String label, IOException error) {
    return new BadInputException(label + ": cannot be read: " + reason(error) + ".", error);
  }

  /** The reason, after the file's path if the exception has one that the reason lacks. */
  public static String describe(IOException error) {
    String reason = reason(error);
    return error instanceof FileSystemException at
            && at.getFile() != null
            && !reason.contains(at.getFile())
        ? at.getFile() + ": " + reason
        : reason;
  }

  /** The reason alone. Most of Java's file exceptions give the path as their message. */
  public static String reason(IOException error) {
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " already exists";
    }
    if (error instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    // An exception from a Hadoop server carries the server's stack trace in its message.
    return Strings.nullToEmpty(error.getMessage())
        .lines()
        .findFirst()
        .orElse(error.getClass().getSimpleName());
  }
}
