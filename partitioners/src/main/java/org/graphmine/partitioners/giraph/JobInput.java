package org.graphmine.partitioners.giraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.EdgeInputFormat;
import org.apache.giraph.io.EdgeReader;
import org.apache.giraph.io.GiraphInputFormat;
import org.apache.giraph.io.VertexInputFormat;
import org.apache.giraph.io.VertexReader;
import org.apache.giraph.io.filters.EdgeInputFilter;
import org.apache.giraph.io.filters.VertexInputFilter;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;

/**
 * The graph of a Giraph job, read in one thread as its workers would read it: through the job's
 * input formats, input filters and limits on the records of a split.
 */
record JobInput<I extends WritableComparable<?>, V extends Writable, E extends Writable>(
    ImmutableClassesGiraphConfiguration<I, V, E> conf, TaskAttemptContext context) {

  /** Receives the records. An id is valid during the call only. */
  interface RecordVisitor {
    /** Starts a record: a vertex, or the source of one edge. */
    void source(VertexId id);

    /** Receives an edge from the latest source. */
    void target(VertexId id);
  }

  /** Whether the edges of a vertex come together, which an edge input does not promise. */
  boolean isVertexByVertex() {
    return !conf.hasEdgeInputFormat();
  }

  void read(RecordVisitor visitor) {
    try {
      if (conf.hasVertexInputFormat()) {
        VertexInputFormat<I, V, E> format = conf.createWrappedVertexInputFormat();
        for (InputSplit split : splits(format)) {
          readVertices(format.createVertexReader(split, context), split, visitor);
        }
      }
      if (conf.hasEdgeInputFormat()) {
        EdgeInputFormat<I, E> format = conf.createWrappedEdgeInputFormat();
        for (InputSplit split : splits(format)) {
          readEdges(format.createEdgeReader(split, context), split, visitor);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while reading the job's input", e);
    }
  }

  /** The hint is Giraph's own, since a format that generates its graph may depend on it. */
  private List<InputSplit> splits(GiraphInputFormat<I, ?, E> format)
      throws IOException, InterruptedException {
    return format.getSplits(context, conf.getMaxWorkers() * conf.getNumInputSplitsThreads());
  }

  private void readVertices(VertexReader<I, V, E> reader, InputSplit split, RecordVisitor visitor)
      throws IOException, InterruptedException {
    @SuppressWarnings("unchecked") // Giraph returns a raw type.
    VertexInputFilter<I, V, E> filter = conf.getVertexInputFilter();
    long limit = conf.getInputSplitMaxVertices();
    reader.initialize(split, context);
    try {
      reader.setWorkerGlobalCommUsage(new NoAggregators());
      for (long count = 1; reader.nextVertex(); count++) {
        Vertex<I, V, E> vertex = reader.getCurrentVertex();
        if (vertex.getValue() == null) {
          vertex.setValue(conf.createVertexValue());
        }
        vertex.setConf(conf);
        if (!filter.dropVertex(vertex)) {
          visitor.source(TableKeys.BY_BYTES.of(vertex.getId()));
          for (Edge<I, E> edge : vertex.getEdges()) {
            visitor.target(TableKeys.BY_BYTES.of(edge.getTargetVertexId()));
          }
          if (limit > 0 && count >= limit) {
            return;
          }
        }
      }
    } finally {
      reader.close();
    }
  }

  private void readEdges(EdgeReader<I, E> reader, InputSplit split, RecordVisitor visitor)
      throws IOException, InterruptedException {
    @SuppressWarnings("unchecked") // Giraph returns a raw type.
    EdgeInputFilter<I, E> filter = conf.getEdgeInputFilter();
    long limit = conf.getInputSplitMaxEdges();
    reader.initialize(split, context);
    try {
      reader.setWorkerGlobalCommUsage(new NoAggregators());
      for (long count = 1; reader.nextEdge(); count++) {
        I source = reader.getCurrentSourceId();
        Edge<I, E> edge = reader.getCurrentEdge();
        if (!filter.dropEdge(source, edge)) {
          visitor.source(TableKeys.BY_BYTES.of(source));
          visitor.target(TableKeys.BY_BYTES.of(edge.getTargetVertexId()));
          if (limit > 0 && count >= limit) {
            return;
          }
        }
      }
    } finally {
      reader.close();
    }
  }

  /** Drops what a reader aggregates, since the workers' readers will aggregate it again. */
  private static final class NoAggregators implements WorkerGlobalCommUsage {
    @Override
    public void reduce(String name, Object value) {}

    @Override
    public void reduceMerge(String name, Writable value) {}

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals") // The signature is Giraph's.
    public <B extends Writable> B getBroadcast(String name) {
      throw new BadInputException(
          "the input format reads the aggregator '%s', which has no value before the input superstep. %s"
              .formatted(name, InputGraph.USE_A_FILE));
    }
  }
}
