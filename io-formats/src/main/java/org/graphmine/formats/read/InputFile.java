package org.graphmine.formats.read;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.storage.IoErrors;
import org.jspecify.annotations.Nullable;

/** An input file with its layout. Files are indexed from 0. */
record InputFile(
    int index, TextFile file, FileLayout layout, boolean skipsBadLines, boolean numericIds)
    implements Serializable {
  /**
   * A file that is read with some options.
   *
   * @throws BadInputException if they ask for two sides, and its format cannot have them
   */
  InputFile(int index, TextFile file, FileLayout layout, ReadOptions options) {
    this(index, file, layout, options.skipBadLines(), options.numericIds());
    if (options.bipartite() && !layout.hasTwoSides()) {
      throw new BadInputException(
          "%s: its format (%s) has one set of vertices, in which an id is the same vertex at both ends. Leave out --bipartite."
              .formatted(file.label(), layout.format()));
    }
  }

  long modifiedMillis() {
    try {
      return file.location().modifiedMillis();
    } catch (IOException e) {
      throw IoErrors.unreadable(file.label(), e);
    }
  }

  /** Refuses a file that is gone, or whose size is not the one that its splits were made for. */
  void checkSize() {
    long size;
    try {
      size = file.location().size();
    } catch (NoSuchFileException | FileNotFoundException gone) {
      throw changed("was removed");
    } catch (IOException e) {
      throw IoErrors.unreadable(file.label(), e);
    }
    if (size != file.size()) {
      throw changed("changed from " + file.size() + " to " + size + " bytes");
    }
  }

  BadInputException changed(String how) {
    return new BadInputException(
        "%s: %s during the run. Run again when nothing writes to it, or give a copy."
            .formatted(file.containerLabel(), how));
  }

  /**
   * Runs the checks that need the counts of all the file's splits.
   *
   * @return notes for the user
   */
  List<String> validate(ReadCounts.PerFile read) {
    if (read.utf8() && read.windows1252()) {
      throw firstError(null);
    }
    List<String> notes = new ArrayList<>();
    Optional<MalformedLineException> countMismatch = layout.countMismatch(read.entries());
    if (countMismatch.isPresent()) {
      BadInputException error = countMismatch.get().toBadInput(file, 1);
      if (!skipsBadLines) {
        throw error;
      }
      notes.add("read despite this error: " + error.getMessage());
    }
    if (read.truncated()) {
      notes.add(file.label() + " is truncated or damaged, and was read only up to the damage");
    }
    if (read.windows1252()) {
      notes.add(
          "names are not UTF-8, and were read as Windows-1252; --encoding selects another"
              + " encoding");
    }
    new TreeMap<>(read.notedRows())
        .forEach((kind, tally) -> notes.add(kind.describe(file.label(), tally)));
    return notes;
  }

  /**
   * Reads the file again from the start, and returns its first error. A later split does not know
   * its line numbers, and this way every split reports the same error.
   */
  BadInputException firstError(@Nullable Exception found) {
    try (EdgeCursor again = Split.whole(this).open()) {
      while (again.next()) {
        // Read only to reach the error.
      }
    } catch (BadInputException first) {
      return first;
    }
    String message = file.label() + ": changed or failed while it was being read. Run again.";
    return found == null ? new BadInputException(message) : new BadInputException(message, found);
  }
}
