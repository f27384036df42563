package org.graphmine.report.content;

import static com.google.common.base.Preconditions.checkElementIndex;

import java.util.List;

/** A picture of communities: circles sized by their vertices, joined by the edges between them. */
public final class CommunityPlot {
  /** More circles would leave no room for their names. */
  public static final int MAX_COMMUNITIES = 16;

  /** A community with less than this share of the largest one's vertices would be a dot. */
  private static final double MIN_SHARE = 0.01;

  private static final int NAMES_SHOWN = 3;

  /** One circle. It is named by the first few of its top vertices, which are a user's text. */
  public record Circle(List<String> topVertices, long vertices) {}

  /** The number of edges between two circles, which are indexes into their list. */
  public record Line(int first, int second, long edges) {}

  private CommunityPlot() {}

  /**
   * Draws the first {@link #MAX_COMMUNITIES} circles and the lines among them. After the second, it
   * stops at one with less than a hundredth of the vertices of the first.
   *
   * @param circles the largest first
   * @param lines at most one for each pair of circles
   */
  public static Plot of(List<Circle> circles, List<Line> lines) {
    int count = Math.min(circles.size(), MAX_COMMUNITIES);
    while (count > 2 && circles.get(count - 1).vertices() < MIN_SHARE * circles.get(0).vertices()) {
      count--;
    }
    List<Circle> shown = circles.subList(0, count);
    Plot plot =
        new Plot(
            Plot.Kind.COMMUNITIES,
            "The largest communities",
            "A circle's area shows a community's vertices, and a line's width the edges between"
                + " two. Each is named by its top vertices.",
            Axis.linear("community"),
            Axis.linear("other community"));
    Series series = plot.addSeries("communities");
    series.setLabels(shown.stream().map(CommunityPlot::nameOf).toList());
    series.setSizes(shown.stream().map(Circle::vertices).toList());
    for (Line line : lines) {
      int first = checkElementIndex(line.first(), circles.size());
      int second = checkElementIndex(line.second(), circles.size());
      if (first != second && Math.max(first, second) < shown.size() && line.edges() > 0) {
        series.addCell(first, second, line.edges());
      }
    }
    return plot;
  }

  private static String nameOf(Circle circle) {
    return Formats.names(circle.topVertices().stream().limit(NAMES_SHOWN).toList());
  }
}
