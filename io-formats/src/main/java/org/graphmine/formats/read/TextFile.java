package org.graphmine.formats.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.FileFaults;
import org.graphmine.formats.storage.Location;

/**
 * A file as lines of text, once it is unpacked.
 *
 * @param label what messages call the file: the path as the user gave it
 */
record TextFile(Location location, String label, long size, boolean gzip) implements Serializable {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  static TextFile inspect(Location location, String label) throws IOException {
    try (InputStream in = location.open(0)) {
      byte[] magic = in.readNBytes(2);
      boolean gzip = GzipCompressorInputStream.matches(magic, magic.length);
      return new TextFile(location, label, location.size(), gzip);
    }
  }

  boolean isSplittable() {
    return !gzip;
  }

  Lines allLines() throws IOException {
    return lines(0, size);
  }

  /** The lines that start in {@code [from, to)}. */
  Lines lines(long from, long to) throws IOException {
    if (from > 0) {
      // Whatever line holds the byte before the split belongs to an earlier split.
      Lines lines = new Lines(location.open(from - 1), to - from + 1);
      lines.next();
      return lines;
    }
    InputStream in = new BufferedInputStream(location.open(0), 1 << 16);
    if (gzip) {
      in =
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      in = new BufferedInputStream(in);
    }
    int skipped = skipByteOrderMark(in);
    // A split that ends within the mark still owns the first line.
    return new Lines(in, gzip ? Long.MAX_VALUE : Math.max(1, to - skipped));
  }

  private static int skipByteOrderMark(InputStream in) throws IOException {
    in.mark(BYTE_ORDER_MARK.length);
    if (Arrays.equals(in.readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK)) {
      return BYTE_ORDER_MARK.length;
    }
    in.reset();
    return 0;
  }

  /** Why reading failed, at the line that was reached. */
  BadInputException unreadable(IOException fault, long line) {
    String problem =
        gzip
            ? "the archive is cut off or damaged (%s). Fetch or pack it again."
            : "cannot be read: %s.";
    return BadInputException.at(
        label, Math.max(line, 1), problem.formatted(FileFaults.reason(fault)));
  }
}
