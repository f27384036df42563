package org.graphmine.formats.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The archive format of a file. Archives are read as streams, since a {@link Location} offers only
 * those.
 */
public enum ArchiveFormat {
  NONE,
  ZIP,
  TAR;

  private static final int TAR_MAGIC_AT = 257;
  private static final int ZIP_END_BYTES = 22;
  private static final int MAX_MEMBERS = 100_000;
  private static final int MAX_NAME_CHARACTERS = 16 << 20;

  static ArchiveFormat of(String magic) {
    if (magic.startsWith("PK\003\004") || magic.startsWith("PK\005\006")) {
      return ZIP;
    }
    return magic.startsWith("ustar", TAR_MAGIC_AT) && magic.indexOf(0) >= 0 ? TAR : NONE;
  }

  /** The paths of the files in the archive. Reading to the end also verifies the checksums. */
  List<String> members(InputStream in) throws IOException {
    List<String> members = new ArrayList<>();
    long nameCharacters = 0;
    InputStream entries = entries(in);
    for (String name; (name = nextFile(entries)) != null; ) {
      members.add(name);
      nameCharacters += name.length();
      if (members.size() > MAX_MEMBERS || nameCharacters > MAX_NAME_CHARACTERS) {
        throw new RefusedFileException(
            "the archive is over the limit of %d files, or of %d MiB of names. Extract it, and give the files of the graph."
                .formatted(MAX_MEMBERS, MAX_NAME_CHARACTERS >> 20));
      }
    }
    in.transferTo(OutputStream.nullOutputStream());
    return members;
  }

  InputStream open(InputStream in, String member) throws IOException {
    if (this == NONE) {
      return in;
    }
    InputStream entries = entries(in);
    for (String name; (name = nextFile(entries)) != null; ) {
      if (name.equals(member)) {
        return entries;
      }
    }
    throw new EOFException(member + " is no longer in the archive");
  }

  /**
   * Checks for the end record: read as a stream, a zip file truncated between two members looks
   * complete.
   */
  static void checkZipEnd(Location zip, long size) throws IOException {
    try (InputStream in = zip.open(Math.max(0, size - ZIP_END_BYTES - (1 << 16)))) {
      String tail = new String(in.readAllBytes(), ISO_8859_1);
      if (tail.lastIndexOf("PK\005\006", tail.length() - ZIP_END_BYTES) < 0) {
        throw new EOFException("its table of contents is missing");
      }
    }
  }

  private InputStream entries(InputStream in) {
    InputStream buffered = new BufferedInputStream(in, 1 << 16);
    return this == ZIP
        ? new ZipInputStream(buffered, ISO_8859_1)
        : new TarArchiveInputStream(buffered);
  }

  @SuppressWarnings("deprecation") // The Commons Compress of Hadoop 3.3 lacks the newer method.
  private static @Nullable String nextFile(InputStream entries) throws IOException {
    try {
      if (entries instanceof ZipInputStream zip) {
        ZipEntry entry = zip.getNextEntry();
        while (entry != null && entry.isDirectory()) {
          entry = zip.getNextEntry();
        }
        return entry == null ? null : entry.getName();
      }
      TarArchiveInputStream tar = (TarArchiveInputStream) entries;
      TarArchiveEntry entry = tar.getNextTarEntry();
      while (entry != null && entry.isDirectory()) {
        entry = tar.getNextTarEntry();
      }
      return entry == null ? null : entry.getName();
    } catch (IllegalArgumentException e) {
      throw new IOException("the name of a file in it is not valid text", e);
    }
  }
}
