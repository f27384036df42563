package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.percent;
import static org.graphmine.report.content.Formats.shortened;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphmine.computations.clustering.DirectedClusteringResult;
import org.graphmine.computations.triangles.TriangleEstimateResult;
import org.graphmine.computations.triangles.TriangleOutlier;
import org.graphmine.computations.triangles.TriangleResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Formats;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** The triangles. A run has either an exact count or an estimate. */
public record TriangleSection(
    Optional<TriangleResult> counted,
    Optional<TriangleEstimateResult> estimated,
    Optional<DirectedClusteringResult> directed)
    implements Section {
  public static Optional<Section> find(ResultView result) {
    Optional<TriangleResult> counted = TriangleResult.find(result);
    Optional<TriangleEstimateResult> estimated = TriangleEstimateResult.find(result);
    return counted.isPresent() || estimated.isPresent()
        ? Optional.of(
            new TriangleSection(counted, estimated, DirectedClusteringResult.find(result)))
        : Optional.empty();
  }

  @Override
  public void print(TextLines text) {
    if (counted.isPresent()) {
      printCount(counted.get(), text);
    } else {
      printEstimate(estimated.orElseThrow(), text);
    }
    if (directed.isPresent()) {
      text.addDetail("average directed clustering %.3g", directed.get().average());
    }
  }

  private static void printCount(TriangleResult triangles, TextLines text) {
    text.add(
        "Triangles",
        "%,d; transitivity %.3g, average clustering %.3g",
        triangles.count(),
        triangles.transitivity(),
        triangles.averageClustering());
  }

  private static void printEstimate(TriangleEstimateResult estimate, TextLines text) {
    if (estimate.exact()) {
      text.add(
          "Triangles",
          "%,d exactly: the sample of %s grew to the whole graph",
          estimate.count(),
          estimate.method());
    } else {
      text.add(
          "Triangles",
          "about %,d (95%% interval %,.0f to %,.0f)",
          estimate.count(),
          estimate.interval().low(),
          estimate.interval().high());
      text.addDetail("estimated by %s, with %s", estimate.method(), sampleSize(estimate));
    }
    if (estimate.transitivity().isPresent()) {
      text.addDetail(
          "transitivity %s%.3g",
          estimate.exact() ? "" : "about ", estimate.transitivity().getAsDouble());
    }
    text.addDetail(
        "for each vertex: %s; clustering needs --method exact",
        estimate.triangles().isPresent() ? TriangleEstimateResult.COLUMN : "no count");
  }

  private static String sampleSize(TriangleEstimateResult estimate) {
    List<String> sizes = new ArrayList<>();
    estimate.colours().ifPresent(colours -> sizes.add(Formats.counted(colours, "colour")));
    estimate.keep().ifPresent(share -> sizes.add(format("%.3g%% of the edges", 100 * share)));
    long wedges = estimate.samples().orElse(0);
    if (wedges > 0) {
      sizes.add(Formats.counted(wedges, "wedge"));
    }
    return sizes.isEmpty() ? "no wedge drawn" : String.join(" and ", sizes);
  }

  @Override
  public void addTo(PageContent page) {
    if (counted.isPresent()) {
      addCount(counted.get(), page);
    } else {
      addEstimate(estimated.orElseThrow(), page);
    }
    if (directed.isPresent()) {
      page.add(
          Headline.of(
              directed.get().average(),
              "average directed clustering",
              "The share of the possible arcs among a vertex's neighbours that exist."));
    }
  }

  private static void addCount(TriangleResult triangles, PageContent page) {
    page.add(countHeadline(triangles.count()));
    page.add(transitivityHeadline(triangles.transitivity()));
    page.addFindings(triangles.outliers().stream().map(TriangleSection::finding).toList());
    page.add(
        Distributions.againstDegree(
            "Triangles against degree",
            "Near-cliques lie far above the mean, and stars far below.",
            log("triangles"),
            triangles.byDegree()));
    page.add(Table.ofTopVertices("Most triangles", "triangles", triangles.top()));
  }

  private static void addEstimate(TriangleEstimateResult estimate, PageContent page) {
    page.add(countHeadline(estimate.count()).withInterval(Optional.of(estimate.interval())));
    if (estimate.transitivity().isPresent()) {
      page.add(
          transitivityHeadline(estimate.transitivity().getAsDouble())
              .withInterval(estimate.transitivityInterval()));
    }
  }

  private static Headline countHeadline(long count) {
    return Headline.count(
        count, "triangle", "triangles", "Sets of three vertices that are all joined.");
  }

  private static Headline transitivityHeadline(double transitivity) {
    return Headline.of(
        transitivity,
        "transitivity",
        percent(transitivity) + " of the paths of two edges close into a triangle.");
  }

  private static String finding(TriangleOutlier outlier) {
    return format(
        "Vertex %s has far %s triangles than its degree of %,d predicts: %,d, against %s.",
        shortened(outlier.vertex()),
        outlier.triangles() > outlier.expected() ? "more" : "fewer",
        outlier.degree(),
        outlier.triangles(),
        Distributions.prediction(outlier.expected()));
  }
}
