package org.graphmine.formats;

/** What the user says about how to read a graph. Whatever is left unsaid is detected. */
public final class ReadOptions {
  private boolean undirected;

  /** Reads every edge as going both ways, whatever the file says. */
  public ReadOptions undirected(boolean value) {
    undirected = value;
    return this;
  }

  public boolean undirected() {
    return undirected;
  }
}
