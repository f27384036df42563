package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Locale;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.FileFaults;
import org.graphmine.formats.storage.Location;

/**
 * A file as lines of UTF-8, once it is unpacked and decoded.
 *
 * @param label what messages call the file: the path as the user gave it
 * @param member the path within the archive, if the file is one
 */
record TextFile(
    Location location,
    String label,
    long size,
    Packing packing,
    Archive archive,
    String member,
    Encoding encoding)
    implements Serializable {
  private static final int MAGIC_BYTES = 512;

  /** A guess that is only used to size things. */
  private static final int PACKING_RATIO = 4;

  /** The file with its compression known, and nothing else yet. */
  static TextFile at(Location location, String label) throws IOException {
    try (InputStream in = location.open(0)) {
      Packing packing = Packing.of(new String(in.readNBytes(MAGIC_BYTES), ISO_8859_1));
      return new TextFile(
          location, label, location.size(), packing, Archive.NONE, "", Encoding.UNMARKED);
    }
  }

  TextFile member(Archive kind, String path) {
    return new TextFile(location, label + "/" + path, size, packing, kind, path, encoding);
  }

  TextFile in(Encoding found) {
    return new TextFile(location, label, size, packing, archive, member, found);
  }

  /** The name in lower case, without the ending of a compressor. */
  String name() {
    String name = label.substring(label.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    for (String ending : List.of(".gz", ".bz2", ".xz", ".zst")) {
      if (name.endsWith(ending)) {
        return name.substring(0, name.length() - ending.length());
      }
    }
    return name;
  }

  /** The first bytes, unpacked, one to a character. */
  String magic() throws IOException {
    try (InputStream in = unpacked()) {
      byte[] magic = new byte[MAGIC_BYTES];
      int length = 0;
      try {
        for (int count;
            length < magic.length
                && (count = in.read(magic, length, magic.length - length)) > 0; ) {
          length += count;
        }
      } catch (IOException e) {
        // Damage further on is reported, with its line, by whoever reads that far.
        if (length == 0) {
          throw e;
        }
      }
      return new String(magic, 0, length, ISO_8859_1);
    }
  }

  boolean isPacked() {
    return packing != Packing.NONE || archive != Archive.NONE;
  }

  boolean isSplittable() {
    return !isPacked() && !encoding.needsRecoding();
  }

  /** About how much text there is. */
  long textBytes() {
    return size * (isPacked() ? PACKING_RATIO : 1);
  }

  InputStream unpacked() throws IOException {
    InputStream in = location.open(0);
    try {
      return archive.open(packing.unpack(in), member);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  InputStream text() throws IOException {
    return encoding.toUtf8(unpacked());
  }

  /** The lines that start in {@code [from, to)}. */
  Lines lines(long from, long to) throws IOException {
    if (from > 0) {
      // Whatever line holds the byte before the split belongs to an earlier split.
      Lines lines = new Lines(location.open(from - 1), from - 1, to);
      lines.next();
      return lines;
    }
    // A split that ends within the mark still owns the first line.
    int mark = encoding.markBytes();
    return new Lines(text(), mark, isSplittable() ? Math.max(mark + 1, to) : Long.MAX_VALUE);
  }

  /** Why reading failed, at the line that was reached. */
  BadInputException unreadable(IOException fault, long line) {
    String problem;
    if (fault instanceof CharacterCodingException) {
      problem =
          "from about here the text is not %s. Name the right --encoding, or save it as UTF-8."
              .formatted(encoding.charset());
    } else if (isPacked()) {
      problem =
          "the archive is cut off or damaged (%s). Fetch or pack it again."
              .formatted(FileFaults.reason(fault));
    } else {
      problem = "cannot be read: %s.".formatted(FileFaults.reason(fault));
    }
    return BadInputException.at(label, Math.max(line, 1), problem);
  }
}
