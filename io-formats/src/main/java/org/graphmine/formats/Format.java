package org.graphmine.formats;

import java.util.Arrays;

/** The formats that graphmine reads. */
public enum Format {
  /** Two ids on each line, optionally followed by more columns. */
  EDGE_LIST("edges"),
  /** A vertex, then the targets of its arcs, on each line. */
  ADJACENCY("adjacency"),
  /** A line of counts, then each vertex's neighbours. */
  METIS("metis"),
  /** A table with commas, semicolons or pipes between its cells. */
  CSV("csv"),
  /** A table with tabs between its cells. */
  TSV("tsv"),
  /** A sparse matrix in the coordinate form. */
  MATRIX_MARKET("mtx"),
  /** The formats of the DIMACS challenges, such as .col and .gr. */
  DIMACS("dimacs"),
  /** Pajek's .net. */
  PAJEK("pajek"),
  /** The lines of Giraph's JsonLongDoubleFloatDoubleVertexInputFormat. */
  GIRAPH_JSON("giraph-json"),
  /** The Graph Modelling Language. */
  GML("gml"),
  /** GraphML, which is XML. */
  GRAPHML("graphml"),
  /** An adjacency or incidence matrix, with or without names for its rows and columns. */
  MATRIX("matrix"),
  /** Gephi's GEXF, which is XML. */
  GEXF("gexf"),
  /** Graphviz's DOT language. */
  DOT("dot"),
  /** JSON with a list of nodes and a list of links, as NetworkX and D3 write it. */
  NODE_LINK("node-link"),
  /** Cytoscape's simple interaction format. */
  SIF("sif"),
  /** A table in Apache Parquet. */
  PARQUET("parquet"),
  /** A table in an Excel workbook. */
  XLSX("xlsx");

  private final String optionName;

  Format(String optionName) {
    this.optionName = optionName;
  }

  /**
   * The format with this name, as given to {@code --format}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.optionName.equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "there is no format '%s'; choose from %s".formatted(name, Arrays.toString(values())));
  }

  @Override
  public String toString() {
    return optionName;
  }
}
