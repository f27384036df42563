package org.graphmine.engine.vertex;

import java.io.IOException;
import java.util.List;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.edge.ReusableEdge;
import org.apache.giraph.io.EdgeInputFormat;
import org.apache.giraph.io.EdgeReader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.giraph.GraphSplit;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.Split;

/** Stores each arc at its source and, unless the job needs only one direction, at its target. */
public final class LinkInputFormat extends EdgeInputFormat<VertexId, Link> {
  @Override
  public void checkInputSpecs(Configuration conf) {}

  @Override
  public List<InputSplit> getSplits(JobContext context, int readers) {
    return GraphSplit.of(JobPlan.of(getConf()).input(), readers);
  }

  @Override
  public EdgeReader<VertexId, Link> createEdgeReader(InputSplit split, TaskAttemptContext context) {
    return new LinkReader(JobPlan.of(getConf()), ((GraphSplit) split).split());
  }

  private static final class LinkReader extends EdgeReader<VertexId, Link> {
    private final JobPlan plan;
    private final Split split;
    private final EdgeCursor cursor;
    private final boolean addsReverse;
    private final ReusableEdge<VertexId, Link> edge =
        EdgeFactory.createReusable(new VertexId(), new Link());
    private VertexId sourceId = new VertexId();
    private boolean reverseIsNext;

    LinkReader(JobPlan plan, Split split) {
      this.plan = plan;
      this.split = split;
      this.cursor = split.open();
      this.addsReverse = plan.input().undirected() ? split.leavesOutReverseArcs() : !plan.oneWay();
    }

    @Override
    public void initialize(InputSplit inputSplit, TaskAttemptContext context) {}

    @Override
    public boolean nextEdge() {
      int bothWays = plan.input().undirected() ? Link.IN | Link.OUT : 0;
      if (reverseIsNext) {
        reverseIsNext = false;
        set(cursor.target(), cursor.source(), Link.IN | bothWays);
      } else if (!cursor.next()) {
        return false;
      } else if (cursor.isArc()) {
        reverseIsNext = addsReverse && !cursor.source().equals(cursor.target());
        set(cursor.source(), cursor.target(), Link.OUT | bothWays);
      } else {
        // An edge without a direction only creates its vertex.
        set(cursor.source(), cursor.source(), 0);
      }
      return true;
    }

    private void set(VertexId own, VertexId other, int flags) {
      sourceId = own;
      edge.setTargetVertexId(other);
      edge.getValue().set(flags, cursor.weight());
    }

    @Override
    public VertexId getCurrentSourceId() {
      return sourceId;
    }

    @Override
    public Edge<VertexId, Link> getCurrentEdge() {
      return edge;
    }

    @Override
    public void close() throws IOException {
      cursor.close();
      reduce(TotalsMaster.REDUCER, GraphCounts.of(cursor.counts()));
      plan.channel().markRead(split);
    }

    @Override
    public float getProgress() {
      return 0;
    }
  }
}
