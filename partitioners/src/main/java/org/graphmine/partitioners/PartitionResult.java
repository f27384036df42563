package org.graphmine.partitioners;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValues;

/**
 * A partition, and how good it is. The constants are its keys in the summary, and are internal.
 *
 * @param cutFraction the share of the edges that run between parts
 * @param maxLoad the vertices of the largest part, over the mean; {@code maxEdgeLoad} is the same
 *     for the sum of the degrees
 * @param communicationVolume summed over the vertices, the other parts that hold a neighbour
 * @param cutCost what the cut costs, if a table of costs was given
 * @param weighted the cut and the balance by weight, if the graph was read with weights
 * @param edgesBetween the edges between each two parts, or beyond 64 parts between groups of them
 * @param method absent if the partition was read from a {@code file}
 * @param order that of the stream, with its {@code passes}, for a streaming method
 * @param streamed whether the graph was streamed from its file instead of being loaded
 * @param seconds the time of the method alone
 * @param partOf the part of each vertex, from 0
 */
public record PartitionResult(
    long parts,
    long cutEdges,
    double cutFraction,
    double maxLoad,
    double maxEdgeLoad,
    long communicationVolume,
    OptionalDouble cutCost,
    Optional<WeightedMeasures> weighted,
    List<Long> loads,
    List<Long> edgeLoads,
    List<List<Long>> edgesBetween,
    Optional<String> method,
    Optional<String> file,
    Optional<String> order,
    OptionalLong passes,
    boolean streamed,
    OptionalDouble seconds,
    List<String> notes,
    VertexValues<Long> partOf) {
  public static final String PARTS = "partition.parts";
  public static final String CUT_EDGES = "partition.cut_edges";
  public static final String CUT_FRACTION = "partition.cut_fraction";
  public static final String MAX_LOAD = "partition.max_load";
  public static final String MAX_EDGE_LOAD = "partition.max_edge_load";
  public static final String COMMUNICATION_VOLUME = "partition.communication_volume";
  public static final String CUT_COST = "partition.cut_cost";
  public static final String LOADS = "partition.loads";
  public static final String EDGE_LOADS = "partition.edge_loads";
  public static final String METHOD = "partition.method";
  public static final String FILE = "partition.file";
  public static final String ORDER = "partition.order";
  public static final String PASSES = "partition.passes";
  public static final String SECONDS = "partition.seconds";
  public static final String EDGES_BETWEEN = "partition.edges_between";
  public static final String STREAMED = "partition.streamed";
  public static final String NOTES = "partition.notes";
  public static final String BALANCE = "partition.balance";
  public static final String SLACK = "partition.slack";

  /** The record of a run, if it made or scored a partition. */
  public static Optional<PartitionResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(CUT_EDGES)) {
      return Optional.empty();
    }
    return Optional.of(
        new PartitionResult(
            summary.getLong(PARTS),
            summary.getLong(CUT_EDGES),
            summary.getDouble(CUT_FRACTION),
            summary.getDouble(MAX_LOAD),
            summary.getDouble(MAX_EDGE_LOAD),
            summary.getLong(COMMUNICATION_VOLUME),
            SummaryFields.optionalDouble(summary, CUT_COST),
            WeightedMeasures.find(summary),
            SummaryFields.longs(summary, LOADS),
            SummaryFields.longs(summary, EDGE_LOADS),
            SummaryFields.rows(
                summary, EDGES_BETWEEN, row -> row.stream().map(Number::longValue).toList()),
            SummaryFields.optionalString(summary, METHOD),
            SummaryFields.optionalString(summary, FILE),
            SummaryFields.optionalString(summary, ORDER),
            SummaryFields.optionalLong(summary, PASSES),
            summary.has(STREAMED) && summary.getBoolean(STREAMED),
            SummaryFields.optionalDouble(summary, SECONDS),
            summary.has(NOTES) ? summary.getList(NOTES, String.class) : List.of(),
            result.counts(PartitionFile.PART)));
  }
}
