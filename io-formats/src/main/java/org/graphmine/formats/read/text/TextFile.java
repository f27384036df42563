package org.graphmine.formats.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.binary.BinaryTable;
import org.graphmine.formats.read.binary.CellWriter;
import org.graphmine.formats.read.binary.CsvStream;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * A file as lines of UTF-8, after decompression and decoding.
 *
 * @param label what messages call the file: the path as the user gave it
 * @param member the path within the archive, if the file is in one, or the name of a sheet
 * @param table the binary table that is presented as CSV, if the file is one
 */
public record TextFile(
    Location location,
    String label,
    long size,
    Compression compression,
    ArchiveFormat archive,
    String member,
    TextEncoding encoding,
    @Nullable BinaryTable table)
    implements Serializable {
  private static final int MAGIC_BYTES = 512;

  /** An assumed ratio, used only to estimate sizes. */
  private static final int COMPRESSION_RATIO = 4;

  /** The offset of the text of a binary table's later splits: past any header. */
  private static final long PAST_HEADER = Long.MAX_VALUE / 2;

  /** A file of text. */
  public TextFile(
      Location location,
      String label,
      long size,
      Compression compression,
      ArchiveFormat archive,
      String member,
      TextEncoding encoding) {
    this(location, label, size, compression, archive, member, encoding, null);
  }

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

  /** A table in this file. A sheet's name is given if the workbook has several. */
  TextFile withTable(BinaryTable found, String sheet) {
    String name = sheet.isEmpty() ? label : label + "/" + sheet;
    return new TextFile(
        location, name, size, compression, archive, sheet, new TextEncoding("UTF-8", 0), found);
  }

  /** The label of the archive or workbook that the file is in, or else its own. */
  public String containerLabel() {
    return member.isEmpty() ? label : label.substring(0, label.length() - member.length() - 1);
  }

  /** Whether the first row is a header for certain. */
  public boolean hasSchema() {
    return table != null && table.format() == Format.PARQUET;
  }

  /** The options for this file's text. Those about syntax do not apply to a binary table. */
  public ReadOptions adapt(ReadOptions options) {
    if (table == null) {
      return options;
    }
    ReadOptions adapted = options.copy().separator(CellWriter.SEPARATOR);
    if (options.format().equals(Optional.of(table.format()))) {
      adapted.format(null);
    }
    return hasSchema() ? adapted.header(true) : adapted;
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

  /** Whether a reader can start at any byte. */
  public boolean isSplittable() {
    return table == null && !isCompressed() && !encoding.needsConversion();
  }

  /** The estimated size of the text, after decompression. */
  public long textBytes() {
    if (table != null) {
      return table.textBytes();
    }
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
    return table == null ? encoding.toUtf8(openDecompressed()) : new CsvStream(table, 0, size);
  }

  /** The lines that start in {@code [from, to)}. */
  public LineReader lines(long from, long to) throws IOException {
    if (table != null) {
      return LineReader.ofRows(
          new CsvStream(table, from, to), from == 0 ? 0 : PAST_HEADER, hasSchema() ? 0 : 1);
    }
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
    if (error instanceof RefusedFileException) {
      return new BadInputException(label + ": " + error.getMessage(), error);
    }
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
