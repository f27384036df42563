package org.graphmine.formats;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how to read a graph. Whatever is left unsaid is detected.
 *
 * <p>A column is given by its name in the header, in any letter case, or by its number from 1.
 */
public final class ReadOptions {
  private boolean undirected;
  private boolean weighted;
  private boolean timed;
  private @Nullable Format format;
  private @Nullable String weight;
  private @Nullable String time;

  /** Overrules the detection of the format, unless it is null. */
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

  /** Reads a weight for every edge, and refuses an edge that has none. */
  public ReadOptions weighted(boolean value) {
    weighted = value;
    return this;
  }

  public boolean weighted() {
    return weighted;
  }

  /** The column of the weights. They are used only if the graph is read as {@link #weighted}. */
  public ReadOptions weight(@Nullable String column) {
    weight = column;
    return this;
  }

  public Optional<String> weight() {
    return Optional.ofNullable(weight);
  }

  /** Reads a time for every edge, and refuses an edge that has none. */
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
}
