package org.graphmine.formats;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Options for reading a graph. Anything that is not set is detected.
 *
 * <p>A column is given by its name in the header, in any letter case, or by its number from 1.
 */
public final class ReadOptions {
  private boolean undirected;
  private boolean weighted;
  private boolean vertexWeights;
  private boolean timed;
  private boolean skipBadLines;
  private boolean bipartite;
  private boolean numericIds;
  private boolean comments = true;
  private boolean labels;
  private @Nullable Format format;
  private @Nullable Boolean header;
  private @Nullable Character separator;
  private @Nullable Charset encoding;
  private @Nullable String source;
  private @Nullable String target;
  private @Nullable String weight;
  private @Nullable String time;
  private @Nullable String sheet;

  /** A copy, which can be changed without changing these options. */
  public ReadOptions copy() {
    return new ReadOptions()
        .undirected(undirected)
        .weighted(weighted)
        .vertexWeights(vertexWeights)
        .timed(timed)
        .skipBadLines(skipBadLines)
        .bipartite(bipartite)
        .numericIds(numericIds)
        .comments(comments)
        .labels(labels)
        .format(format)
        .header(header)
        .separator(separator)
        .encoding(encoding)
        .source(source)
        .target(target)
        .weight(weight)
        .time(time)
        .sheet(sheet);
  }

  /** Sets the format. With null, it is detected. */
  public ReadOptions format(@Nullable Format value) {
    format = value;
    return this;
  }

  public Optional<Format> format() {
    return Optional.ofNullable(format);
  }

  /** Reads every edge as going both ways, whatever the file says. */
  public ReadOptions undirected(boolean value) {
    undirected = value;
    return this;
  }

  public boolean undirected() {
    return undirected;
  }

  /** Skips and counts invalid lines instead of failing. */
  public ReadOptions skipBadLines(boolean value) {
    skipBadLines = value;
    return this;
  }

  public boolean skipBadLines() {
    return skipBadLines;
  }

  /**
   * Reads the sources and the targets of a table as two separate sets of vertices, whose ids get
   * the prefixes {@code L} and {@code R}.
   */
  public ReadOptions bipartite(boolean value) {
    bipartite = value;
    return this;
  }

  public boolean bipartite() {
    return bipartite;
  }

  /** Reads ids that are equal as numbers, such as {@code 1} and {@code 1.0}, as one vertex. */
  public ReadOptions numericIds(boolean value) {
    numericIds = value;
    return this;
  }

  public boolean numericIds() {
    return numericIds;
  }

  /** Whether a line that starts with {@code #} or {@code %} is a comment, as it is by default. */
  public ReadOptions comments(boolean value) {
    comments = value;
    return this;
  }

  public boolean comments() {
    return comments;
  }

  /** Names the vertices of a GraphML file by their {@code name} or {@code label}, and not by id. */
  public ReadOptions labels(boolean value) {
    labels = value;
    return this;
  }

  public boolean labels() {
    return labels;
  }

  /** Sets whether a table has a header. With null, that is detected. */
  public ReadOptions header(@Nullable Boolean value) {
    header = value;
    return this;
  }

  public Optional<Boolean> header() {
    return Optional.ofNullable(header);
  }

  /**
   * The column separator: an ASCII punctuation character, a tab, or a space for any run of spaces
   * and tabs.
   */
  public ReadOptions separator(@Nullable Character value) {
    checkArgument(
        value == null
            || value == '\t'
            || (value >= ' ' && value <= '~' && value != '"' && !Character.isLetterOrDigit(value)),
        "a separator is a tab, a space, or an ASCII punctuation character other than a quote");
    separator = value;
    return this;
  }

  public Optional<Character> separator() {
    return Optional.ofNullable(separator);
  }

  /** The encoding of files that have no byte-order mark. */
  public ReadOptions encoding(@Nullable Charset value) {
    encoding = value;
    return this;
  }

  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** The column of the edges' source vertices. */
  public ReadOptions source(@Nullable String column) {
    source = column;
    return this;
  }

  public Optional<String> source() {
    return Optional.ofNullable(source);
  }

  /** The column of the edges' target vertices. */
  public ReadOptions target(@Nullable String column) {
    target = column;
    return this;
  }

  public Optional<String> target() {
    return Optional.ofNullable(target);
  }

  /** Reads a weight for every edge, and refuses an edge that has none. */
  public ReadOptions weighted(boolean value) {
    weighted = value;
    return this;
  }

  public boolean weighted() {
    return weighted;
  }

  /**
   * Whether a {@link #weighted} reading includes the vertex weights of a METIS file, whose edges
   * then need none. The library sets this itself, for just the tasks that balance them.
   */
  public ReadOptions vertexWeights(boolean value) {
    vertexWeights = value;
    return this;
  }

  public boolean vertexWeights() {
    return vertexWeights;
  }

  /** The column of the weights. They are used only if the graph is read as {@link #weighted}. */
  public ReadOptions weight(@Nullable String column) {
    weight = column;
    return this;
  }

  public Optional<String> weight() {
    return Optional.ofNullable(weight);
  }

  /**
   * Reads a time for every edge, and refuses an edge that has none. The library sets this itself,
   * for just the analyses that need times.
   */
  public ReadOptions timed(boolean value) {
    timed = value;
    return this;
  }

  public boolean timed() {
    return timed;
  }

  /** The column of the times. They are used only if the graph is read as {@link #timed}. */
  public ReadOptions time(@Nullable String column) {
    time = column;
    return this;
  }

  public Optional<String> time() {
    return Optional.ofNullable(time);
  }

  /** The sheet of a workbook that has the edges, by name or by number from 1. */
  public ReadOptions sheet(@Nullable String nameOrNumber) {
    sheet = nameOrNumber;
    return this;
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }
}
