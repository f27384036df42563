package org.graphmine.computations.triangles;

import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;

/**
 * Exact triangles on the vertex engine. Each round takes two supersteps: some of the vertices send
 * their out-lists, and the receivers credit the corners of the triangles that they find. Internal.
 */
public final class TrianglesOnVertices {
  private static final String OUT_LIST = "out-list";
  private static final String ENTRIES = "triangles.entries";

  private record Round(int number, int rounds) implements Serializable {}

  private TrianglesOnVertices() {}

  static Phase start(int entriesPerRound, Phase then, Coordinator coordinator) {
    coordinator.run(SendDegree.class, Messages.each(DegreeMessage::new));
    return second -> {
      second.run(Orient.class, Messages.none());
      return third -> {
        int rounds = (int) (1 + third.gathered().getLong(ENTRIES) / entriesPerRound);
        return round(new Round(0, rounds), then, third);
      };
    };
  }

  /** One round more than there are lists to send takes in the last credits. */
  private static Phase round(Round round, Phase then, Coordinator coordinator) {
    coordinator.run(SendLists.class, Messages.each(OutList::new), round);
    if (round.number == round.rounds) {
      return then;
    }
    coordinator.reporter().progress("round " + (round.number + 1) + " of " + round.rounds);
    return second -> {
      second.run(Intersect.class, Messages.counts());
      return third -> round(new Round(round.number + 1, round.rounds), then, third);
    };
  }

  /** Tells the neighbours this vertex's degree. */
  public static final class SendDegree extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      DegreeMessage message = new DegreeMessage();
      message.sender.set(vertex.getId());
      message.degree = count(vertex, Link::isNeighbour);
      vertex.getValue().put(Triangles.DEGREE, message.degree);
      vertex.getValue().put(Triangles.TRIANGLES, 0);
      sendAlong(vertex, Link::isNeighbour, message);
    }
  }

  /** Keeps the neighbours of higher (degree, id) as the out-list. */
  public static final class Orient extends VertexComputation<DegreeMessage> {
    @Override
    protected void visit(
        Vertex<VertexId, VertexState, Link> vertex, Iterable<DegreeMessage> messages) {
      long degree = vertex.getValue().getLong(Triangles.DEGREE);
      OutList list = new OutList();
      list.holder.set(vertex.getId());
      for (DegreeMessage other : messages) {
        if (other.degree > degree
            || (other.degree == degree && other.sender.compareTo(vertex.getId()) > 0)) {
          list.members.add(other.sender.copy());
        }
      }
      vertex.getValue().put(OUT_LIST, list);
      totals().add(ENTRIES, (long) list.members.size() * list.members.size());
    }
  }

  /** Takes in the last round's credits, and sends the out-list if it is this vertex's turn. */
  public static final class SendLists extends VertexComputation<LongWritable> {
    @Override
    protected void visit(
        Vertex<VertexId, VertexState, Link> vertex, Iterable<LongWritable> credits) {
      VertexState state = vertex.getValue();
      long triangles = state.getLong(Triangles.TRIANGLES);
      for (LongWritable credit : credits) {
        triangles += credit.get();
      }
      state.put(Triangles.TRIANGLES, triangles);
      Round round = parameters(Round.class);
      OutList list = state.get(OUT_LIST, OutList.class);
      if (round.number == round.rounds) {
        state.put(
            Triangles.CLUSTERING, Triangles.clustering(triangles, state.getLong(Triangles.DEGREE)));
        state.remove(OUT_LIST);
      } else if (list.members.size() > 1
          && Math.floorMod(vertex.getId().hash(1), round.rounds) == round.number) {
        list.members.forEach(member -> sendMessage(member, list));
      }
    }
  }

  /** Finds the triangles of which this is the middle vertex, and credits all three corners. */
  public static final class Intersect extends VertexComputation<OutList> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<OutList> lists) {
      if (Iterables.isEmpty(lists)) {
        return;
      }
      Set<VertexId> own = new HashSet<>(vertex.getValue().get(OUT_LIST, OutList.class).members);
      Object2LongOpenHashMap<VertexId> credits = new Object2LongOpenHashMap<>();
      for (OutList list : lists) {
        List<VertexId> common = list.members.stream().filter(own::contains).toList();
        if (!common.isEmpty()) {
          common.forEach(third -> credits.addTo(third, 1));
          credits.addTo(list.holder.copy(), common.size());
          credits.addTo(vertex.getId(), common.size());
        }
      }
      for (Object2LongMap.Entry<VertexId> credit : credits.object2LongEntrySet()) {
        sendMessage(credit.getKey(), new LongWritable(credit.getLongValue()));
      }
    }
  }

  /** A vertex and its degree. */
  public static final class DegreeMessage implements Writable {
    private final VertexId sender = new VertexId();
    private long degree;

    @Override
    public void write(DataOutput out) throws IOException {
      sender.write(out);
      WritableUtils.writeVLong(out, degree);
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      sender.readFields(in);
      degree = WritableUtils.readVLong(in);
    }
  }

  /** A vertex and the neighbours that its edges point at. */
  public static final class OutList implements Writable {
    private final VertexId holder = new VertexId();
    private final List<VertexId> members = new ArrayList<>();

    @Override
    public void write(DataOutput out) throws IOException {
      holder.write(out);
      out.writeInt(members.size());
      for (VertexId member : members) {
        member.write(out);
      }
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      holder.readFields(in);
      members.clear();
      for (int left = in.readInt(); left > 0; left--) {
        VertexId member = new VertexId();
        member.readFields(in);
        members.add(member);
      }
    }
  }
}
