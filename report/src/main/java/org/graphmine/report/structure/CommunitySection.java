package org.graphmine.report.structure;

import java.util.Optional;
import org.graphmine.computations.communities.CommunityResult;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.CommunityPlot;
import org.graphmine.report.content.Formats;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.mining.Distributions;

/** The communities: their number and modularity, their sizes, and the largest of them. */
public record CommunitySection(CommunityResult communities, GraphStatistics graph)
    implements Section {
  public static Optional<Section> find(ResultView result) {
    return CommunityResult.find(result)
        .map(
            found ->
                new CommunitySection(found, GraphStatistics.find(result.summary()).orElseThrow()));
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Communities",
        "%,d, with modularity %.4f; the largest has %,d of the vertices (%s)",
        communities.count(),
        communities.modularity(),
        largestSize(),
        shareOfLargest());
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            communities.count(),
            "community",
            "communities",
            Formats.format(
                "Found by %s. The largest holds %s of the vertices.",
                communities.method().equals("leiden") ? "the Leiden method" : "label propagation",
                shareOfLargest())));
    page.add(
        Headline.of(
            communities.modularity(),
            "modularity",
            "The share of the edges inside communities, less the share that chance would give."));
    if (communities.count() > 1) {
      page.add(picture(), PageContent.Position.FIRST);
      page.add(sizes());
    }
    page.add(table());
  }

  private long largestSize() {
    return communities.largest().get(0).vertices();
  }

  private String shareOfLargest() {
    return Formats.percent((double) largestSize() / graph.vertices());
  }

  private Plot picture() {
    return CommunityPlot.of(
        communities.largest().stream()
            .map(each -> new CommunityPlot.Circle(each.topVertices(), each.vertices()))
            .toList(),
        communities.connections().stream()
            .map(each -> new CommunityPlot.Line(each.first(), each.second(), each.edges()))
            .toList());
  }

  private Plot sizes() {
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Community sizes",
            "No community spans two components, so small components are small communities.",
            Axis.log("size"),
            Axis.log("communities"));
    Distributions.addCounts(communities.sizeDistribution(), plot.addSeries("communities"));
    return plot;
  }

  private Table table() {
    Table table =
        new Table(
            "Largest communities",
            "community",
            "vertices",
            "edges inside",
            "edges leaving",
            "vertices of highest degree");
    for (CommunityResult.Community community : communities.largest()) {
      table.addRow(
          Cell.of(community.label()),
          Cell.of(community.vertices()),
          Cell.of(community.edgesInside()),
          Cell.of(community.edgesLeaving()),
          Cell.of(community.topVertices()));
    }
    return table;
  }
}
