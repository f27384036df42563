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
import org.graphmine.engine.job.Parts;
import org.graphmine.engine.job.Totals;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.engine.job.TrafficMeter;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.result.ResultTable;

/** Gathers a worker's vertices in the last superstep, and writes them as one part. Internal. */
public final class RowWriter extends TrafficMeter {
  /** Hands each vertex to its worker's writer. Its orders are the {@link GraphFacts}. */
  public static final class Gather extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      this.<RowWriter>getWorkerContext().add(vertex);
    }
  }

  private final IdList ids = new IdList();
  private final List<VertexState> states = new ArrayList<>();

  private synchronized void add(Vertex<VertexId, VertexState, Link> vertex) {
    ids.add(vertex.getId());
    states.add(vertex.getValue());
  }

  @Override
  public synchronized void postSuperstep() {
    super.postSuperstep();
    if (Gather.class.equals(getConf().getComputationClass())) {
      GraphFacts graph = (GraphFacts) this.<Orders>getBroadcast(Orders.BROADCAST).content();
      Totals totals = new Totals();
      Parts.write(JobPlan.of(getConf()), getMyWorkerIndex(), table(), graph, totals);
      reduce(TotalsMaster.REDUCER, totals);
    }
  }

  private ResultTable table() {
    ResultTable table = new ResultTable(ids);
    for (String name : states.isEmpty() ? Set.<String>of() : states.get(0).names()) {
      Writable cell = states.get(0).get(name, Writable.class);
      if (cell instanceof LongWritable) {
        table.put(name, states.stream().mapToLong(state -> state.getLong(name)).toArray());
      } else if (cell instanceof DoubleWritable) {
        table.put(name, states.stream().mapToDouble(state -> state.getDouble(name)).toArray());
      } else if (cell instanceof VertexId) {
        IdList values = new IdList();
        int[] choices =
            states.stream()
                .mapToInt(state -> values.add(state.get(name, VertexId.class)))
                .toArray();
        table.put(name, new Column.Ids(values, choices));
      }
    }
    return table;
  }
}
