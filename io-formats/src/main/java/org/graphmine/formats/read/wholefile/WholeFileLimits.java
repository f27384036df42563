package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** The limits on the size and the nesting of a file that is parsed whole. */
final class WholeFileLimits {
  private static final int MAX_DEPTH = 256;
  private static final long MAX_BYTES = 1L << 30;
  private static final long MAX_COMPRESSED_BYTES = 256L << 20;

  /** Text beyond {@link #MAX_BYTES} is read only up to this multiple of the file's size. */
  private static final int MAX_COMPRESSION_RATIO = 100;

  private WholeFileLimits() {}

  static void checkFileSize(TextFile file) {
    if (file.size() > (file.isCompressed() ? MAX_COMPRESSED_BYTES : MAX_BYTES)) {
      throw new MalformedLineException(
          1,
          "this format is parsed in memory, up to a limit of %s. Save the graph as an edge list."
              .formatted(
                  file.isCompressed()
                      ? "256 MiB if it is compressed or archived, and 1 GiB if it is not"
                      : "1 GiB"));
    }
  }

  static void checkUnpackedSize(TextFile file, long bytes) {
    if (bytes > MAX_BYTES && bytes > MAX_COMPRESSION_RATIO * file.size()) {
      throw MalformedLineException.fatal(
          "the file unpacks to more than the limit of 1 GiB or %d times its size. Save the graph as an edge list."
              .formatted(MAX_COMPRESSION_RATIO));
    }
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw MalformedLineException.fatal(
          "the nesting is deeper than the limit of %d levels. Save a flat graph."
              .formatted(MAX_DEPTH));
    }
  }

  /** The file's text, as a stream that fails beyond the limit on unpacked size. */
  static InputStream openText(TextFile file) throws IOException {
    return new ProxyInputStream(file.text()) {
      private long bytes;

      @Override
      protected void afterRead(int count) {
        bytes += Math.max(count, 0);
        checkUnpackedSize(file, bytes);
      }
    };
  }
}
