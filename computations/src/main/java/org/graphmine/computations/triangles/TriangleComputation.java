package org.graphmine.computations.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.giraph.conf.DefaultImmutableClassesGiraphConfigurable;
import org.apache.giraph.conf.IntConfOption;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.io.WritableUtils;
import org.graphmine.engine.plain.PlainComputation;

/**
 * Counts the {@link Triangles} through each vertex, which becomes its value.
 *
 * <p>Each edge is kept only at its end of lower (degree, id). A vertex sends its list of targets to
 * those targets, and each finds a triangle for every target that they share. That takes two
 * supersteps, and may be spread over several rounds to bound the memory of the messages.
 */
public class TriangleComputation<I extends WritableComparable<? super I>, E extends Writable>
    extends PlainComputation<I, LongWritable, E, TriangleComputation.Message<I>> {
  /** The supersteps from {@link #START} to the first round. */
  static final int STEPS_TO_ORIENT = 2;

  private static final IntConfOption ROUNDS =
      new IntConfOption(
          "graphmine.triangles.rounds", 1, "In how many rounds the vertices send their lists");

  private int rounds;

  @Override
  public void preSuperstep() {
    rounds = rounds();
  }

  @Override
  public void compute(Vertex<I, LongWritable, E> vertex, Iterable<Message<I>> messages)
      throws IOException {
    long step = getSuperstep() - START;
    if (step < 0) {
      prepareNeighbours(vertex);
    } else if (step == 0) {
      vertex.setValue(new LongWritable());
      sendMessageToAllEdges(vertex, new Message<>(vertex.getNumEdges(), List.of(vertex.getId())));
    } else if (step == 1) {
      keepEdgesToHigherDegrees(vertex, messages);
    } else if (step % 2 == 0) {
      for (Message<I> credit : messages) {
        vertex.getValue().set(vertex.getValue().get() + credit.number);
      }
      long round = (step - STEPS_TO_ORIENT) / 2;
      if (round == rounds) {
        vertex.voteToHalt();
      } else if (round == Math.floorMod(HashCommon.mix(vertex.getId().hashCode()), rounds)) {
        sendTargets(vertex);
      }
    } else if (messages.iterator().hasNext()) {
      creditCorners(vertex, messages);
    }
  }

  private void keepEdgesToHigherDegrees(
      Vertex<I, LongWritable, E> vertex, Iterable<Message<I>> degrees) {
    int own = vertex.getNumEdges();
    List<Edge<I, E>> kept = new ArrayList<>();
    for (Message<I> degree : degrees) {
      if (degree.number > own
          || (degree.number == own && degree.sender().compareTo(vertex.getId()) > 0)) {
        kept.add(edgeTo(degree.sender()));
      }
    }
    vertex.setEdges(kept);
  }

  private void sendTargets(Vertex<I, LongWritable, E> vertex) {
    if (vertex.getNumEdges() > 1) {
      List<I> ids = new ArrayList<>(List.of(vertex.getId()));
      vertex.getEdges().forEach(edge -> ids.add(targetOf(edge)));
      sendMessageToAllEdges(vertex, new Message<>(0, ids));
    }
  }

  /** Finds the triangles of which this is the middle vertex, and credits all three corners. */
  private void creditCorners(Vertex<I, LongWritable, E> vertex, Iterable<Message<I>> lists) {
    Set<I> own = new HashSet<>();
    vertex.getEdges().forEach(edge -> own.add(targetOf(edge)));
    Object2LongOpenHashMap<I> credits = new Object2LongOpenHashMap<>();
    for (Message<I> list : lists) {
      List<I> shared = list.targets().stream().filter(own::contains).toList();
      if (!shared.isEmpty()) {
        shared.forEach(third -> credits.addTo(third, 1));
        credits.addTo(list.sender(), shared.size());
        credits.addTo(vertex.getId(), shared.size());
      }
    }
    for (Object2LongMap.Entry<I> credit : credits.object2LongEntrySet()) {
      sendMessage(credit.getKey(), new Message<I>(credit.getLongValue(), List.of()));
    }
  }

  int rounds() {
    int wanted = ROUNDS.get(getConf());
    checkArgument(wanted > 0, "%s must be at least 1", ROUNDS.getKey());
    return wanted;
  }

  /** By superstep: a degree and its sender, a sender and its targets, or a count of triangles. */
  public static final class Message<I extends WritableComparable<? super I>>
      extends DefaultImmutableClassesGiraphConfigurable<I, Writable, Writable> implements Writable {
    private long number;
    private List<I> ids;

    public Message() {
      this(0, List.of());
    }

    private Message(long number, List<I> ids) {
      this.number = number;
      this.ids = ids;
    }

    private I sender() {
      return ids.get(0);
    }

    private List<I> targets() {
      return ids.subList(1, ids.size());
    }

    /** Combines two counts of triangles. */
    void add(Message<I> other) {
      number += other.number;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      WritableUtils.writeVLong(out, number);
      WritableUtils.writeVInt(out, ids.size());
      for (I id : ids) {
        id.write(out);
      }
    }

    /** Reads into new ids, so that the receiver may keep them. */
    @Override
    public void readFields(DataInput in) throws IOException {
      number = WritableUtils.readVLong(in);
      ids = new ArrayList<>();
      for (int left = WritableUtils.readVInt(in); left > 0; left--) {
        I id = getConf().createVertexId();
        id.readFields(in);
        ids.add(id);
      }
    }
  }
}
