package org.graphmine.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphmine.report.content.BowTiePlot;
import org.graphmine.report.content.CommunityPlot;
import org.graphmine.report.content.CommunityPlot.Circle;
import org.graphmine.report.content.CommunityPlot.Line;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.PlotData;
import org.junit.jupiter.api.Test;

class PicturesTest {
  /** The plots of a page on which each result has one. */
  private static JsonNode plotsOf(Plot... plots) throws IOException {
    List<PageContent> results = new ArrayList<>();
    for (Plot plot : plots) {
      PageContent result = new PageContent("result " + results.size());
      result.add(plot);
      results.add(result);
    }
    return new ObjectMapper().readTree(PlotData.of(results).toJson()).get("plots");
  }

  @Test
  void communitiesWithoutEdgesBetweenThemAreDrawn() throws IOException {
    Circle circle = new Circle(List.of("a", "b", "c", "d"), 7);
    JsonNode series = plotsOf(CommunityPlot.of(List.of(circle), List.of())).at("/0/series/0");
    assertThat(series.get("labels")).hasToString("[\"a, b, c\"]");
    assertThat(series.get("sizes")).hasToString("[7]");
  }

  @Test
  void lineToACommunityThatIsNotDrawnIsLeftOut() throws IOException {
    List<Circle> circles = Collections.nCopies(20, new Circle(List.of("a"), 3));
    List<Line> lines = List.of(new Line(0, 15, 2), new Line(0, 16, 5));
    JsonNode series = plotsOf(CommunityPlot.of(circles, lines)).at("/0/series/0");
    assertThat(series.get("sizes")).hasSize(CommunityPlot.MAX_COMMUNITIES);
    assertThat(series.get("points")).hasToString("[[0.0,15.0,2.0]]");
  }

  @Test
  void eachResultHasItsOwnBowTie() throws IOException {
    JsonNode plots = plotsOf(BowTiePlot.of(1, 2, 3, 4), BowTiePlot.of(5, 6, 7, 0));
    assertThat(plots.at("/0/series/0/sizes")).hasToString("[1,2,3,4]");
    assertThat(plots.at("/1/series/0/sizes")).hasToString("[5,6,7,0]");
  }
}
