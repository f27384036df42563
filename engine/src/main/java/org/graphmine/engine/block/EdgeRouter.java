package org.graphmine.engine.block;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.engine.job.EdgeFilter;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.Split;
import org.jspecify.annotations.Nullable;

/**
 * Reads one split, and sends each edge to the blocks that need it. An edge is sent once to a block
 * that owns both its ends. Internal.
 */
public final class EdgeRouter implements Closeable {
  /** Limits the memory of the set that avoids sending an endpoint of filtered edges twice. */
  private static final int REMEMBERED_IDS = 1 << 20;

  private final JobPlan plan;
  private final Split split;
  private final EdgeCursor cursor;
  private final PacketWriter[] writers;
  private final int tagAtTarget;
  private final int tagAtSource;
  private final boolean eitherEnd;
  private final EdgeValue value;
  private final @Nullable EdgeFilter filter;
  private final int[] run = new int[RunWriter.MAX_ENDS];
  private final VertexId runSource = new VertexId();
  private final VertexId runTarget = new VertexId();

  /** Null unless every arc goes to one block. */
  private final @Nullable RunWriter onlyBlock;

  private IdDictionary sentVertices = new IdDictionary(REMEMBERED_IDS);

  /** Hands each packet to {@code sink}, with the block that it is for. */
  public EdgeRouter(JobPlan plan, Split split, ObjIntConsumer<Packet> sink) {
    this.plan = plan;
    this.split = split;
    boolean undirected = plan.input().undirected();
    this.tagAtTarget = undirected ? EdgeEnd.BOTH : EdgeEnd.IN;
    this.eitherEnd = plan.eitherEnd();
    if (undirected) {
      this.tagAtSource = split.leavesOutReverseArcs() || eitherEnd ? EdgeEnd.BOTH : EdgeEnd.NONE;
    } else {
      this.tagAtSource = plan.oneWay() ? EdgeEnd.NONE : EdgeEnd.OUT;
    }
    this.value = EdgeValue.of(plan);
    this.filter = plan.edgeFilter().orElse(null);
    this.writers = new PacketWriter[plan.partitions()];
    Arrays.setAll(
        writers, block -> new PacketWriter(split.index(), packet -> sink.accept(packet, block)));
    this.onlyBlock =
        writers.length == 1 && filter == null
            ? new RunWriter(writers[0], tagAtSource, tagAtTarget, eitherEnd)
            : null;
    this.cursor = split.open();
  }

  /**
   * Routes the next record, or a run of them. At the end of the split it sends the last packets,
   * and returns false.
   */
  public boolean routeNext() {
    if (value == EdgeValue.NONE && (routeIntegers() || routeNames())) {
      return true;
    }
    if (cursor.next()) {
      if (cursor.isArc()) {
        route(cursor.source(), cursor.target());
      } else {
        sendVertex(cursor.source());
      }
      return true;
    }
    for (PacketWriter writer : writers) {
      writer.flush();
    }
    return false;
  }

  private boolean routeIntegers() {
    int count = cursor.nextIntegerArcs(run);
    if (onlyBlock != null) {
      onlyBlock.writeIntegers(run, count);
    } else {
      for (int at = 0; at < count; at += 2) {
        route(runSource.set(run[at]), runTarget.set(run[at + 1]));
      }
    }
    return count > 0;
  }

  private boolean routeNames() {
    int count = cursor.nextNameArcs(run);
    byte[] bytes = cursor.nameBytes();
    if (onlyBlock != null) {
      onlyBlock.writeNames(bytes, run, count);
    } else {
      for (int at = 0; at < 2 * count; at += 4) {
        route(
            runSource.set(bytes, run[at], run[at + 1]),
            runTarget.set(bytes, run[at + 2], run[at + 3]));
      }
    }
    return count > 0;
  }

  private void route(VertexId source, VertexId target) {
    if (filter != null && !filter.keeps(source, target)) {
      sendVertexOnce(source);
      sendVertexOnce(target);
    } else if (!eitherEnd) {
      sendArc(source, target);
    } else if (source.compareTo(target) < 0) {
      // The smaller id keeps the edge, so that its duplicates and its reverse reach the same row.
      send(ownerOf(source), source, tagAtSource, target, EdgeEnd.NONE);
    } else {
      send(ownerOf(target), target, tagAtTarget, source, EdgeEnd.NONE);
    }
  }

  private void sendArc(VertexId source, VertexId target) {
    int owner = ownerOf(target);
    if (tagAtSource == EdgeEnd.NONE || source.equals(target)) {
      send(owner, target, tagAtTarget, source, EdgeEnd.NONE);
      return;
    }
    int sourceOwner = ownerOf(source);
    send(owner, target, tagAtTarget, source, sourceOwner == owner ? tagAtSource : EdgeEnd.NONE);
    if (sourceOwner != owner) {
      send(sourceOwner, source, tagAtSource, target, EdgeEnd.NONE);
    }
  }

  /** An endpoint of a filtered edge is still a vertex. */
  private void sendVertexOnce(VertexId id) {
    if (sentVertices.size() == REMEMBERED_IDS) {
      sentVertices = new IdDictionary(REMEMBERED_IDS);
    }
    int known = sentVertices.size();
    if (sentVertices.intern(id) == known) {
      sendVertex(id);
    }
  }

  /** A vertex on its own is sent as a loop that goes into no row. */
  private void sendVertex(VertexId id) {
    send(ownerOf(id), id, EdgeEnd.NONE, id, EdgeEnd.NONE);
  }

  private void send(int block, VertexId first, int firstTag, VertexId second, int secondTag) {
    if (value == EdgeValue.NONE) {
      writers[block].writeEdge(first, firstTag, second, secondTag);
    } else {
      writers[block].writeEdge(first, firstTag, second, secondTag, value.read(cursor));
    }
  }

  private int ownerOf(VertexId id) {
    return plan.placement().partition(id, writers.length);
  }

  /** The split's record counts, as totals for the first superstep. */
  public Totals counts() {
    return GraphCounts.of(cursor.counts());
  }

  @Override
  public void close() throws IOException {
    cursor.close();
    plan.channel().markRead(split);
  }
}
