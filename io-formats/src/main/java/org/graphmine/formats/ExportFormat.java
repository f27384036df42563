package org.graphmine.formats;

import java.util.Locale;

/** The formats in which a graph can be saved together with its result. */
public enum ExportFormat {
  /** GraphML, for Cytoscape, yEd, igraph and NetworkX. */
  GRAPHML,
  /** GEXF, for Gephi. */
  GEXF;

  /** The name of the file in the result folder. */
  public String fileName() {
    return "graph." + this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
