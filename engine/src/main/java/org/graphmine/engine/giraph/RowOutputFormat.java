package org.graphmine.engine.giraph;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.formats.TextVertexOutputFormat;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.TsvWriter;

/** Writes each vertex as a row of {@code vertices.tsv}, without the header. */
public final class RowOutputFormat extends TextVertexOutputFormat<VertexId, VertexState, Link> {
  @Override
  public TextVertexWriter createVertexWriter(TaskAttemptContext context) {
    List<String> columns = JobPlan.of(getConf()).columns();
    ByteArrayOutputStream row = new ByteArrayOutputStream();
    TsvWriter cells = new TsvWriter(row);
    return new TextVertexWriterToEachLine() {
      @Override
      protected Text convertVertexToLine(Vertex<VertexId, VertexState, Link> vertex)
          throws IOException {
        row.reset();
        cells.cell(vertex.getId());
        for (String column : columns) {
          cells.cell(vertex.getValue().get(column, Writable.class).toString());
        }
        cells.endRow();
        cells.flush();
        // Hadoop ends the line itself.
        return new Text(Arrays.copyOf(row.toByteArray(), row.size() - 1));
      }
    };
  }
}
