package org.graphmine.formats.read.parse;

import java.io.Serializable;
import org.graphmine.formats.read.text.MalformedLineException;

/** The kinds of row that are counted for a note, since they may have been meant otherwise. */
public enum RowNote {
  COMMENT,
  REPEATED_HEADER,
  MISSING_END,
  PLACEHOLDER_ID,
  UNKNOWN_TYPE;

  /**
   * The rows of one kind.
   *
   * @param example the least of their values, so that it does not depend on the splits
   */
  public record Tally(long rows, String example) implements Serializable {
    public Tally plus(Tally other) {
      return new Tally(
          rows + other.rows, example.compareTo(other.example) <= 0 ? example : other.example);
    }
  }

  /** The note for the user. */
  public String describe(String file, Tally tally) {
    String example = MalformedLineException.quote(tally.example());
    return switch (this) {
      case COMMENT ->
          "lines among the rows of %s that start with # or %% were skipped: %d; if names start so, add --no-comments"
              .formatted(file, tally.rows());
      case REPEATED_HEADER ->
          "lines of %s that repeat the header were skipped: %d".formatted(file, tally.rows());
      case MISSING_END ->
          "rows of %s in which a bare NA marks a missing id give no edge: %d"
              .formatted(file, tally.rows());
      case PLACEHOLDER_ID ->
          "%s in %s was read as a vertex; if it marks a missing id, remove its rows"
              .formatted(example, file);
      case UNKNOWN_TYPE ->
          "edges of %s whose type, such as %s, is neither Directed nor Undirected have the direction of the graph: %d; if they go both ways, add --undirected"
              .formatted(file, example, tally.rows());
    };
  }
}
