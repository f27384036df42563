package org.graphmine.formats.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Locale;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;

/**
 * A file as lines of UTF-8, after decompression and decoding.
 *
 * @param label what messages call the file: the path as the user gave it
 * @param member the path within the archive, if the file is in one
 */
public record TextFile(
    Location location,
    String label,
    long size,
    Compression compression,
    ArchiveFormat archive,
    String member,
    TextEncoding encoding)
    implements Serializable {
  private static final int MAGIC_BYTES = 512;

  /** An assumed ratio, used only to estimate sizes. */
  private static final int COMPRESSION_RATIO = 4;

  /** Detects the file's compression. Its archive format and encoding are not known yet. */
  static TextFile at(Location location, String label) throws IOException {
    try (InputStream in = location.open(0)) {
      Compression compression = Compression.of(new String(in.readNBytes(MAGIC_BYTES), ISO_8859_1));
      return new TextFile(
          location,
          label,
          location.size(),
          compression,
          ArchiveFormat.NONE,
          "",
          TextEncoding.UNKNOWN);
    }
  }

  TextFile member(ArchiveFormat kind, String path) {
    return new TextFile(location, label + "/" + path, size, compression, kind, path, encoding);
  }

  TextFile withEncoding(TextEncoding found) {
    return new TextFile(location, label, size, compression, archive, member, found);
  }

  /** The name in lower case, without a compression suffix such as .gz. */
  public String name() {
    String name = label.substring(label.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    for (String suffix : List.of(".gz", ".bz2", ".xz", ".zst")) {
      if (name.endsWith(suffix)) {
        return name.substring(0, name.length() - suffix.length());
      }
    }
    return name;
  }

  /** The first bytes after decompression, as one character for each byte. */
  String magic() throws IOException {
    try (InputStream in = openDecompressed()) {
      byte[] magic = new byte[MAGIC_BYTES];
      int length = 0;
      try {
        for (int count;
            length < magic.length
                && (count = in.read(magic, length, magic.length - length)) > 0; ) {
          length += count;
        }
      } catch (IOException e) {
        // The parser reports later damage, with its line number.
        if (length == 0) {
          throw e;
        }
      }
      return new String(magic, 0, length, ISO_8859_1);
    }
  }

  /** Whether the file is compressed or in an archive. */
  public boolean isCompressed() {
    return compression != Compression.NONE || archive != ArchiveFormat.NONE;
  }

  public boolean isSplittable() {
    return !isCompressed() && !encoding.needsConversion();
  }

  /** The estimated size of the text, after decompression. */
  public long textBytes() {
    return size * (isCompressed() ? COMPRESSION_RATIO : 1);
  }

  InputStream openDecompressed() throws IOException {
    InputStream in = location.open(0);
    try {
      return archive.open(compression.decompress(in), member);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public InputStream text() throws IOException {
    return encoding.toUtf8(openDecompressed());
  }

  /** The lines that start in {@code [from, to)}. */
  public LineReader lines(long from, long to) throws IOException {
    if (from > 0) {
      // The line that contains the byte before the split belongs to an earlier split.
      LineReader lines = new LineReader(location.open(from - 1), from - 1, to);
      lines.next();
      return lines;
    }
    // A split that ends within the byte-order mark still owns the first line.
    int mark = encoding.bomBytes();
    return new LineReader(text(), mark, isSplittable() ? Math.max(mark + 1, to) : Long.MAX_VALUE);
  }

  /** The error to report when reading failed at a given line. */
  public BadInputException unreadable(IOException error, long line) {
    String problem;
    if (error instanceof CharacterCodingException) {
      problem =
          "from about here the text is not %s. Name the right --encoding, or save it as UTF-8."
              .formatted(encoding.charset());
    } else if (isCompressed()) {
      problem = damagedArchiveMessage(error);
    } else {
      problem = "cannot be read: %s.".formatted(IoErrors.reason(error));
    }
    return BadInputException.at(label, Math.max(line, 1), problem);
  }

  static String damagedArchiveMessage(IOException error) {
    return "the archive is truncated or damaged (%s). Download or create it again."
        .formatted(IoErrors.reason(error));
  }
}
