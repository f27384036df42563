package org.graphmine.formats.storage;

import java.io.IOException;
import java.nio.file.Path;
import org.graphmine.formats.BadInputException;

/**
 * A file or folder, and what to call it in a message.
 *
 * @param label the path as the user gave it
 */
public record NamedLocation(Location location, String label) {
  /** A path on this machine. */
  public static NamedLocation local(String path) {
    return new NamedLocation(LocalFile.of(Path.of(path)), path);
  }

  /** Reads standard input to its end, into a temporary file that is deleted when the JVM exits. */
  public static NamedLocation standardInput() {
    try {
      return new NamedLocation(TemporaryCopy.of(System.in), "standard input");
    } catch (IOException e) {
      throw new BadInputException(
          "standard input: cannot be copied to %s: %s. Give a file."
              .formatted(System.getProperty("java.io.tmpdir"), IoErrors.reason(e)),
          e);
    }
  }
}
