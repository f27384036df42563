package org.graphmine.tumours.tree;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.percent;
import static org.graphmine.report.content.Formats.shortened;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.GridPlot;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.content.TreePlot;
import org.graphmine.tumours.tree.TreeResult.Edge;

/** An oncogenetic tree in the printed summary and on the page. Internal. */
public final class TreeSection implements Section {
  private static final int PRINTED_EDGES = 12;
  private static final int GRID_ROWS = 100;
  private static final String FLATTENED =
      "Most events hang from the root. One wrong call is enough to put an event there: if the data"
          + " may have errors, use --method branching.";

  private final TreeResult tree;

  /** The most frequent event first. */
  private final List<Edge> edges;

  private TreeSection(TreeResult tree) {
    this.tree = tree;
    edges =
        tree.edges().stream().sorted(Comparator.comparingLong(Edge::samples).reversed()).toList();
  }

  public static Optional<Section> find(ResultView result) {
    return TreeResult.find(result).map(TreeSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Input",
        "%s, %s%s",
        counted(tree.samples(), "sample"),
        counted(edges.size(), "event"),
        tree.dropped() == 0 ? "" : format("; %,d more dropped as rarer or unseen", tree.dropped()));
    text.add(
        "Tree",
        "%s; it fits %s (%s)",
        tree.method().name().toLowerCase(Locale.ROOT),
        counted(tree.fittingSamples(), "sample"),
        percent(fittingShare()));
    if (isFlattened()) {
      text.add("Warning", "%s", FLATTENED);
    }
    text.add("Edges", "parent -> event: probability%s", tree.resamples() > 0 ? " (support)" : "");
    for (Edge edge : edges.subList(0, Math.min(edges.size(), PRINTED_EDGES))) {
      text.addDetail(
          "%s -> %s: %s",
          shortened(edge.parent()), shortened(edge.event()), TreeFiles.figures(edge));
    }
    if (edges.size() > PRINTED_EDGES) {
      text.addDetail("and %,d more in tree.tsv", edges.size() - PRINTED_EDGES);
    }
  }

  private double fittingShare() {
    return tree.fittingSamples() / (double) tree.samples();
  }

  private long childrenOfRoot() {
    return edges.stream().filter(edge -> edge.parent().equals(EventTable.ROOT)).count();
  }

  private boolean isFlattened() {
    return tree.method() == TreeOptions.Method.EXACT
        && edges.size() > 1
        && 2 * childrenOfRoot() > edges.size();
  }

  @Override
  public void addTo(PageContent page) {
    page.addInputNote(
        "A research tool, not for diagnosis. The tree shows which events tend to come only with"
            + " others, which suggests an order but does not prove one.");
    Headline events =
        Headline.count(
            edges.size(), "event", "events", "In " + counted(tree.samples(), "sample") + ".");
    page.add(
        tree.dropped() == 0
            ? events
            : events.withSentence(format("Dropped as rarer or unseen: %,d more.", tree.dropped())));
    page.add(
        Headline.count(
            childrenOfRoot(),
            "first event",
            "first events",
            isFlattened() ? FLATTENED : "A first event hangs from the root, and needs no other."));
    page.add(
        new Headline(
            percent(fittingShare()), "of samples fit", "In these, no event lacks its parent."));
    if (tree.resamples() > 0) {
      long weak =
          edges.stream().filter(edge -> edge.support().orElseThrow() < TreePlot.WEAK).count();
      page.add(
          Headline.count(
              weak,
              "uncertain edge",
              "uncertain edges",
              "Such an edge is in fewer than half of the trees of "
                  + counted(tree.resamples(), "resample")
                  + "."));
    }
    page.add(treePlot());
    page.add(gridPlot());
    page.add(table());
  }

  private Plot treePlot() {
    String note =
        "Read from left to right; the root is the healthy cell. On an edge is the probability of"
            + " the event, given its parent"
            + (tree.resamples() == 0
                ? "."
                : ", and in brackets the support: the share of resamples whose tree has the edge."
                    + " Below 50% it is dashed.");
    return TreePlot.of(
        "The order of events",
        note,
        EventTable.ROOT,
        edges.stream()
            .map(
                edge ->
                    new TreePlot.Branch(
                        edge.parent(), edge.event(), edge.probability(), edge.support()))
            .toList());
  }

  private Plot gridPlot() {
    EventGrid grid = tree.grid();
    // The grid's events are in the order of the edges: by frequency, and then as in the input.
    List<Edge> shown = edges.subList(0, Math.min(edges.size(), GRID_ROWS));
    List<GridPlot.Mark> withParent = new ArrayList<>();
    List<GridPlot.Mark> withoutParent = new ArrayList<>();
    for (int row = 0; row < shown.size(); row++) {
      int parent = grid.events().indexOf(shown.get(row).parent());
      for (int column = 0; column < grid.samples().size(); column++) {
        String pattern = grid.patterns().get(column);
        if (pattern.charAt(row) == '1') {
          (parent < 0 || pattern.charAt(parent) == '1' ? withParent : withoutParent)
              .add(new GridPlot.Mark(column, row));
        }
      }
    }
    List<String> rows =
        shown.stream()
            .map(
                edge ->
                    format(
                        "%s (%.0f%%)",
                        shortened(edge.event()), 100.0 * edge.samples() / tree.samples()))
            .toList();
    GridPlot plot =
        new GridPlot("Samples by events", gridNote(), "sample", grid.samples(), "event", rows);
    plot.add("event with its parent", withParent);
    plot.add("event without its parent", withoutParent);
    return plot.plot();
  }

  private String gridNote() {
    int shown = tree.grid().samples().size();
    return "A column is a sample, and a row an event, with the share of samples that have it."
        + (shown < tree.samples()
            ? format(" %,d of the %,d samples are shown, evenly spaced.", shown, tree.samples())
            : "")
        + (edges.size() > GRID_ROWS
            ? format(" The %d most frequent events are shown.", GRID_ROWS)
            : "");
  }

  private Table table() {
    Table table = new Table("Edges", "event", "parent", "samples", "probability", "support");
    for (Edge edge : edges) {
      table.addRow(
          Cell.of(edge.event()),
          Cell.of(edge.parent()),
          Cell.of(edge.samples()),
          Cell.of(edge.probability()),
          edge.support().isPresent() ? Cell.of(edge.support().getAsDouble()) : Cell.EMPTY);
    }
    return table;
  }
}
