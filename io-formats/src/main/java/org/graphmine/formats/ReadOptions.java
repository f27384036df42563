package org.graphmine.formats;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the user says about how to read a graph. Whatever is left unsaid is detected. */
public final class ReadOptions {
  private boolean undirected;
  private @Nullable Format format;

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
}
