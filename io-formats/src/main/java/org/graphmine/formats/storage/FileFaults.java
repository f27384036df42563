package org.graphmine.formats.storage;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.graphmine.formats.BadInputException;

/** Puts a failed file operation into a user's words. */
public final class FileFaults {
  private FileFaults() {}

  /** The refusal of a file or folder that could not be read. */
  public static BadInputException unreadable(String label, IOException fault) {
    return new BadInputException(label + ": cannot be read: " + reason(fault) + ".", fault);
  }

  /** The reason alone. Most of Java's file exceptions give the path as their message. */
  public static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (fault instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    // A fault from a Hadoop server carries the server's stack trace in its message.
    return Strings.nullToEmpty(fault.getMessage())
        .lines()
        .findFirst()
        .orElse(fault.getClass().getSimpleName());
  }
}
