package org.graphmine.report.content;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what the page shows of one result. The template reads it through the accessors. */
public final class PageContent {
  /** The end of the page: a sentence on the run, its phases, and its command or an empty string. */
  public record Run(String description, Table phases, String command) {}

  /** Moves an item before or after the others of its kind, which follow the order of sections. */
  public enum Position {
    FIRST,
    NORMAL,
    LAST
  }

  private final String label;
  private final List<String> inputNotes = new ArrayList<>();
  private final List<Headline> headlines = new ArrayList<>();
  private final PositionedList<String> findings = new PositionedList<>();
  private final PositionedList<Plot> plots = new PositionedList<>();
  private final PositionedList<Table> tables = new PositionedList<>();
  private boolean lookedForFindings;
  private @Nullable Run run;

  /** The label names the result beside others. */
  public PageContent(String label) {
    this.label = label;
  }

  /** Adds a sentence above the headlines. */
  public void addInputNote(String note) {
    inputNotes.add(note);
  }

  /** Adds sentences under "Worth a look". An empty list shows that nothing was found. */
  public void addFindings(List<String> sentences) {
    addFindings(sentences, Position.NORMAL);
  }

  public void addFindings(List<String> sentences, Position position) {
    lookedForFindings = true;
    for (String sentence : sentences) {
      findings.add(sentence, position);
    }
  }

  /** Adds a sentence under "Worth a look", without the note on how a graph's oddities are found. */
  public void addCaution(String sentence) {
    findings.add(sentence, Position.NORMAL);
  }

  public void add(Headline headline) {
    headlines.add(headline);
  }

  /** Adds a plot, unless it has no points. */
  public void add(Plot plot) {
    add(plot, Position.NORMAL);
  }

  public void add(Plot plot, Position position) {
    if (!plot.series().isEmpty()) {
      plots.add(plot, position);
    }
  }

  /** Adds a table, unless it has no rows. */
  public void add(Table table) {
    add(table, Position.NORMAL);
  }

  public void add(Table table, Position position) {
    if (table.hasRows()) {
      tables.add(table, position);
    }
  }

  public void setRun(Run run) {
    this.run = run;
  }

  public String label() {
    return label;
  }

  List<String> inputNotes() {
    return inputNotes;
  }

  List<Headline> headlines() {
    return headlines;
  }

  boolean lookedForFindings() {
    return lookedForFindings;
  }

  boolean showsFindings() {
    return lookedForFindings || !findings.items.isEmpty();
  }

  List<String> findings() {
    return findings.items;
  }

  List<Plot> plots() {
    return plots.items;
  }

  List<Table> tables() {
    return tables.items;
  }

  @Nullable Run run() {
    return run;
  }

  /** Keeps items sorted by position, and those of one position in the order of adding. */
  private static final class PositionedList<T> {
    private final List<T> items = new ArrayList<>();
    private final List<Position> positions = new ArrayList<>();

    void add(T item, Position position) {
      int at = items.size();
      while (at > 0 && positions.get(at - 1).compareTo(position) > 0) {
        at--;
      }
      items.add(at, item);
      positions.add(at, position);
    }
  }
}
