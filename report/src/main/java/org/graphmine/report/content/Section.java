package org.graphmine.report.content;

/**
 * All that is shown of one analysis. A section reads the analysis's result record, but never its
 * values for each vertex, which would read a file as large as the graph.
 *
 * <p>It passes a user's text on as it is. That is escaped later, for the terminal or for HTML.
 */
public interface Section {
  /** Adds its lines to the printed summary. */
  void print(TextLines text);

  /** Adds its headlines, findings, plots and tables to the page. */
  void addTo(PageContent page);
}
