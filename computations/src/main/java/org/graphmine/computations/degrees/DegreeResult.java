package org.graphmine.computations.degrees;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.Ranking;
import org.graphmine.engine.result.Spike;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Degrees}.
 *
 * @param top the 20 highest degrees
 * @param spikes degrees that far more vertices have than the degrees beside them
 * @param assortativity Pearson's correlation of the degrees at the two ends of an edge; empty if
 *     there is no edge, or all ends have one degree
 * @param reciprocity the share of the arcs, loops aside, whose reverse is there too; empty if there
 *     is none, or the graph is undirected
 * @param powerLaw empty if there are too few vertices or distinct degrees for a fit
 */
public record DegreeResult(
    double mean,
    long max,
    long maxIn,
    long maxOut,
    List<VertexValue<Long>> top,
    List<Spike> spikes,
    List<Bin> distribution,
    List<Bin> inDistribution,
    List<Bin> outDistribution,
    VertexValues<Long> degrees,
    VertexValues<Long> inDegrees,
    VertexValues<Long> outDegrees,
    OptionalDouble assortativity,
    OptionalDouble reciprocity,
    Optional<PowerLaw> powerLaw) {
  static final String MEAN = "degrees.mean";
  static final String MAX = "degrees.max";
  static final String MAX_IN = "degrees.max_in";
  static final String MAX_OUT = "degrees.max_out";
  static final String TOP = "degrees.top";
  static final String SPIKES = "degrees.spikes";
  static final String DISTRIBUTION = "degrees.distribution";
  static final String IN_DISTRIBUTION = "degrees.in_distribution";
  static final String OUT_DISTRIBUTION = "degrees.out_distribution";
  static final String ASSORTATIVITY = "degrees.assortativity";
  static final String RECIPROCITY = "degrees.reciprocity";

  static final String DEGREE_COLUMN = "degree";
  static final String IN_DEGREE_COLUMN = "in_degree";
  static final String OUT_DEGREE_COLUMN = "out_degree";

  /** A result without assortativity, reciprocity or power law. */
  public DegreeResult(
      double mean,
      long max,
      long maxIn,
      long maxOut,
      List<VertexValue<Long>> top,
      List<Spike> spikes,
      List<Bin> distribution,
      List<Bin> inDistribution,
      List<Bin> outDistribution,
      VertexValues<Long> degrees,
      VertexValues<Long> inDegrees,
      VertexValues<Long> outDegrees) {
    this(
        mean,
        max,
        maxIn,
        maxOut,
        top,
        spikes,
        distribution,
        inDistribution,
        outDistribution,
        degrees,
        inDegrees,
        outDegrees,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty());
  }

  /** The record of a run, if it counted degrees. */
  public static Optional<DegreeResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(MEAN)) {
      return Optional.empty();
    }
    return Optional.of(
        new DegreeResult(
            summary.getDouble(MEAN),
            summary.getLong(MAX),
            summary.getLong(MAX_IN),
            summary.getLong(MAX_OUT),
            Ranking.readCounts(summary, TOP),
            Spike.read(summary, SPIKES),
            Bin.read(summary, DISTRIBUTION),
            Bin.read(summary, IN_DISTRIBUTION),
            Bin.read(summary, OUT_DISTRIBUTION),
            result.counts(DEGREE_COLUMN),
            result.counts(IN_DEGREE_COLUMN),
            result.counts(OUT_DEGREE_COLUMN),
            SummaryFields.optionalDouble(summary, ASSORTATIVITY),
            SummaryFields.optionalDouble(summary, RECIPROCITY),
            PowerLaw.read(summary, summary.getLong(MAX))));
  }
}
