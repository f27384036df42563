package org.graphmine.formats.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the input held, and how it was read.
 *
 * @param notes whatever was guessed or left unused
 * @param arcsRead all edges in the input, with the loops and the repeats
 * @param repeats not counted if only a sample of the edges was loaded
 */
public record InputStatistics(
    List<String> files,
    String format,
    boolean directed,
    List<String> notes,
    long arcsRead,
    long loops,
    OptionalLong repeats,
    long skippedLines) {
  private static final String SECTION = "input";
  private static final String FILES = "files";
  private static final String FORMAT = "format";
  private static final String DIRECTION = "direction";
  private static final String NOTES = "notes";
  private static final String ARCS_READ = "arcs_read";
  private static final String LOOPS = "loops";
  private static final String REPEATS = "repeats";
  private static final String SKIPPED_LINES = "skipped_lines";
  private static final String DIRECTED = "directed";

  /** The statistics in a summary, unless its run read no graph. */
  public static Optional<InputStatistics> find(Summary summary) {
    if (!summary.has(SECTION)) {
      return Optional.empty();
    }
    Summary input = summary.getSection(SECTION);
    return Optional.of(
        new InputStatistics(
            input.getList(FILES, String.class),
            input.getString(FORMAT),
            input.getString(DIRECTION).equals(DIRECTED),
            input.getList(NOTES, String.class),
            input.getLong(ARCS_READ),
            input.getLong(LOOPS),
            SummaryFields.optionalLong(input, REPEATS),
            input.getLong(SKIPPED_LINES)));
  }

  /** The word {@code directed} or {@code undirected}. */
  public String direction() {
    return directed ? DIRECTED : "undirected";
  }

  /**
   * The same without the repeats, which cannot be told from new edges among dropped ones. Internal.
   */
  public InputStatistics withoutRepeats() {
    return new InputStatistics(
        files, format, directed, notes, arcsRead, loops, OptionalLong.empty(), skippedLines);
  }

  /** Puts the statistics into a summary, in place of any earlier ones. Internal. */
  public void writeTo(Summary summary) {
    Summary input =
        new Summary()
            .put(FILES, files)
            .put(FORMAT, format)
            .put(DIRECTION, direction())
            .put(NOTES, notes)
            .put(ARCS_READ, arcsRead)
            .put(LOOPS, loops);
    repeats.ifPresent(count -> input.put(REPEATS, count));
    summary.put(SECTION, input.put(SKIPPED_LINES, skippedLines));
  }
}
