package org.graphmine.computations.pagerank;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.apache.giraph.combiner.DoubleSumMessageCombiner;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.graphmine.engine.plain.PlainComputation;

/**
 * {@link PageRank} by power iteration, one iteration a superstep. A vertex's value becomes its
 * rank. It needs {@link PageRankMaster}, which sums the rank of the sinks and ends the job.
 */
public class PageRankComputation<I extends WritableComparable<? super I>, E extends Writable>
    extends PlainComputation<I, DoubleWritable, E, DoubleWritable> {
  /** The aggregator of the rank that is held by vertices without out-edges. */
  static final String SINK_RANK = "pagerank.sinkRank";

  /** The aggregator of how far the ranks moved in an iteration. */
  static final String CHANGE = "pagerank.change";

  private double damping;

  /** What each vertex gets from restarts and from sinks. */
  private double baseRank;

  @Override
  public void preSuperstep() {
    damping = options().damping();
    if (getSuperstep() > START) {
      double sinkRank = this.<DoubleWritable>getAggregatedValue(SINK_RANK).get();
      baseRank = (1 - damping + damping * sinkRank) / getTotalNumVertices();
    }
  }

  @Override
  public void compute(Vertex<I, DoubleWritable, E> vertex, Iterable<DoubleWritable> shares) {
    if (getSuperstep() < START) {
      prepareArcs(vertex);
      return;
    }

    double rank = 1.0 / getTotalNumVertices();
    if (getSuperstep() > START) {
      rank = baseRank;
      for (DoubleWritable share : shares) {
        rank += share.get();
      }
      aggregate(CHANGE, new DoubleWritable(Math.abs(rank - vertex.getValue().get())));
    }
    vertex.setValue(new DoubleWritable(rank));

    double outWeight = 0;
    for (Edge<I, E> edge : vertex.getEdges()) {
      outWeight += weight(edge);
    }
    if (outWeight == 0) {
      aggregate(SINK_RANK, new DoubleWritable(rank));
      return;
    }
    for (Edge<I, E> edge : vertex.getEdges()) {
      double share = weight(edge) * (damping * rank / outWeight);
      sendMessage(edge.getTargetVertexId(), new DoubleWritable(share));
    }
  }

  PageRank options() {
    checkArgument(
        PageRankMaster.class.equals(getConf().getMasterComputeClass()),
        "PageRankComputation needs -mc %s",
        PageRankMaster.class.getName());
    return PageRankMaster.options(getConf());
  }

  /** Only the vertex engine reads weights. */
  double weight(Edge<I, E> edge) {
    return 1;
  }

  @Override
  protected Optional<Class<?>> combiner() {
    return Optional.of(DoubleSumMessageCombiner.class);
  }
}
