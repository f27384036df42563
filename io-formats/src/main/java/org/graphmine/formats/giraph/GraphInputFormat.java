package org.graphmine.formats.giraph;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.conf.BooleanConfOption;
import org.apache.giraph.conf.StrConfOption;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.io.EdgeInputFormat;
import org.apache.giraph.io.EdgeReader;
import org.apache.giraph.io.formats.GiraphFileInputFormat;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.NamedLocation;

/**
 * Reads the files named by {@code -eip}, in any format that graphmine knows, as the edges of any
 * Giraph job. An undirected edge is given in both directions. Loops and repeats are kept. Vertices
 * without edges are dropped.
 *
 * @param <I> the type of a vertex id
 */
public abstract class GraphInputFormat<I extends WritableComparable<?>>
    extends EdgeInputFormat<I, NullWritable> {
  public static final BooleanConfOption UNDIRECTED =
      new BooleanConfOption(
          "graphmine.input.undirected", false, "Read every edge as going both ways");
  public static final StrConfOption FORMAT =
      new StrConfOption("graphmine.input.format", "", "The format, if it is not to be detected");

  /** The files that a job's configuration names. Internal. */
  public static InputPlan plan(Configuration conf) throws IOException {
    List<NamedLocation> inputs = new ArrayList<>();
    for (String escaped :
        org.apache.hadoop.util.StringUtils.split(
            conf.get(GiraphFileInputFormat.EDGE_INPUT_DIR, ""))) {
      String path = org.apache.hadoop.util.StringUtils.unEscapeString(escaped);
      inputs.add(new NamedLocation(HadoopFile.of(path, conf), path));
    }
    checkArgument(!inputs.isEmpty(), "name the input with -eip");
    String format = FORMAT.get(conf);
    return InputPlan.of(
        inputs,
        new ReadOptions()
            .undirected(UNDIRECTED.get(conf))
            .format(format.isEmpty() ? null : Format.named(format)));
  }

  /** Converts an id to the job's id type. */
  protected abstract I convert(VertexId id);

  @Override
  public final void checkInputSpecs(Configuration conf) {}

  @Override
  public final List<InputSplit> getSplits(JobContext context, int readers) throws IOException {
    return GraphSplit.of(plan(getConf()).selfCheckingSplits(readers));
  }

  @Override
  public final EdgeReader<I, NullWritable> createEdgeReader(
      InputSplit split, TaskAttemptContext context) {
    HadoopFile.useConfiguration(getConf());
    return new ArcReader(((GraphSplit) split).split());
  }

  private final class ArcReader extends EdgeReader<I, NullWritable> {
    private final EdgeCursor cursor;
    private final boolean addsReverseArcs;
    private boolean reversed = true;

    ArcReader(Split split) {
      this.cursor = split.open();
      this.addsReverseArcs = split.leavesOutReverseArcs();
    }

    @Override
    public void initialize(InputSplit split, TaskAttemptContext context) {}

    @Override
    public boolean nextEdge() {
      reversed = !reversed && addsReverseArcs && !cursor.source().equals(cursor.target());
      while (!reversed && cursor.next()) {
        if (cursor.isArc()) {
          return true;
        }
      }
      return reversed;
    }

    @Override
    public I getCurrentSourceId() {
      return convert(reversed ? cursor.target() : cursor.source());
    }

    @Override
    public Edge<I, NullWritable> getCurrentEdge() {
      return EdgeFactory.create(convert(reversed ? cursor.source() : cursor.target()));
    }

    @Override
    public void close() {
      cursor.close();
    }

    @Override
    public float getProgress() {
      return 0;
    }
  }
}
