package org.graphmine.formats.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Copies input that can be read only once to a private temporary file, which is deleted when the
 * JVM exits.
 */
public final class TemporaryCopy {
  private TemporaryCopy() {}

  /**
   * Returns a copy if the location is a pipe or a path that only this process can open, and
   * otherwise the location itself.
   */
  public static Location ifPipe(Location location) throws IOException {
    if (!(location instanceof LocalFile file)) {
      return location;
    }
    Path path = file.path();
    boolean processLocal =
        path.startsWith("/dev/stdin") || path.startsWith("/dev/fd") || path.startsWith("/proc");
    if (Files.isRegularFile(path) && !processLocal) {
      return location;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return of(in);
    }
  }

  static LocalFile of(InputStream in) throws IOException {
    Path copy = Files.createTempFile("graphmine-input-", "");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
      in.transferTo(out);
    }
    return LocalFile.of(copy);
  }
}
