package org.graphmine.formats.read;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file, and how to read it. Sources count from 0, in the order of the input. */
record Source(int index, TextFile file, Layout layout, boolean skipsBadLines)
    implements Serializable {
  /**
   * Checks what only all the file's splits together can show.
   *
   * @return what the user should know of it
   */
  List<String> review(ReadCounts.OfFile read) {
    if (read.utf8() && read.legacy()) {
      throw firstFault(null);
    }
    List<String> notes = new ArrayList<>();
    Optional<MalformedLine> contradiction = layout.contradiction(read.entries());
    if (contradiction.isPresent()) {
      BadInputException refusal = contradiction.get().in(file, 1);
      if (!skipsBadLines) {
        throw refusal;
      }
      notes.add("read although " + refusal.getMessage());
    }
    if (read.cutOff()) {
      notes.add(file.label() + " is cut off or damaged, and was read only up to there");
    }
    if (read.legacy()) {
      notes.add("names are not UTF-8, and were read as Windows-1252; --encoding names another");
    }
    if (read.passedOver() > 0) {
      notes.add(
          "lines among the edges of %s that start with # or %%, or repeat the header, were left out: %d"
              .formatted(file.label(), read.passedOver()));
    }
    return notes;
  }

  /**
   * A later split does not know its line numbers, so the file is read again from the top. That also
   * makes every split report the same fault: the first.
   */
  BadInputException firstFault(@Nullable Exception found) {
    try (EdgeCursor again = new EdgeCursor(this, 0, file.size(), true)) {
      while (again.next()) {
        // Only the refusal is wanted.
      }
    } catch (BadInputException first) {
      return first;
    }
    String message = file.label() + ": changed or failed while it was being read. Run again.";
    return found == null ? new BadInputException(message) : new BadInputException(message, found);
  }
}
