package org.graphmine.engine.vertex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.PartFiles;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.result.ResultTable;

/** The last superstep: each thread gathers its vertices into a table, and writes it. Internal. */
public final class WriteRows extends VertexComputation<Writable> {
  private final IdList ids = new IdList();
  private final List<VertexState> states = new ArrayList<>();

  @Override
  protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
    ids.add(vertex.getId());
    states.add(vertex.getValue());
  }

  @Override
  protected void afterVisits() {
    ResultTable table = new ResultTable(ids);
    for (String name : states.isEmpty() ? Set.<String>of() : states.get(0).names()) {
      addColumn(name, states.get(0).get(name, Writable.class), table);
    }
    try (ThreadPool thisThread = new ThreadPool(1)) {
      PartFiles.write(
          JobPlan.of(getConf()), table, parameters(GraphFacts.class), totals(), thisThread);
    }
  }

  private void addColumn(String name, Writable firstCell, ResultTable table) {
    if (firstCell instanceof LongWritable) {
      table.put(name, states.stream().mapToLong(state -> state.getLong(name)).toArray());
    } else if (firstCell instanceof DoubleWritable) {
      table.put(name, states.stream().mapToDouble(state -> state.getDouble(name)).toArray());
    } else if (firstCell instanceof VertexId) {
      IdList values = new IdList();
      int[] choices =
          states.stream().mapToInt(state -> values.add(state.get(name, VertexId.class))).toArray();
      table.put(name, new Column.Ids(values, choices));
    }
  }
}
