package org.graphmine.formats.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps what can be read only once in a private temporary file, which goes when the JVM ends. */
public final class Spool {
  private Spool() {}

  /** The location itself, unless it is a pipe, or a name that only this process can open. */
  public static Location ifPipe(Location location) throws IOException {
    if (!(location instanceof LocalFile file)) {
      return location;
    }
    Path path = file.path();
    boolean ours =
        path.startsWith("/dev/stdin") || path.startsWith("/dev/fd") || path.startsWith("/proc");
    if (Files.isRegularFile(path) && !ours) {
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
