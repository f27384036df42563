package org.graphmine.engine.gather;

import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.jspecify.annotations.Nullable;

/** Joins the rows of all blocks into one graph. Each row keeps the layout of {@link Links}. */
final class RowTransfer {
  private final IdList ids = new IdList();
  private final int[] rowFrom;
  private final int[] neighboursFrom;
  private final int[] targetsFrom;
  private final int[] sourcesTo;
  private final int[] rowTo;
  private final int[] slots;
  private final double @Nullable [] inValues;
  private final double @Nullable [] outValues;
  private int used;

  RowTransfer(int vertices, int entries, boolean hasValues) {
    rowFrom = new int[vertices];
    neighboursFrom = new int[vertices];
    targetsFrom = new int[vertices];
    sourcesTo = new int[vertices];
    rowTo = new int[vertices];
    slots = new int[entries];
    inValues = hasValues ? new double[entries] : null;
    outValues = hasValues ? new double[entries] : null;
  }

  /** The length of a block's rows together. */
  static long entries(Links links) {
    long entries = 0;
    for (int vertex = 0; vertex < links.sources().from().length; vertex++) {
      entries += links.targets().to()[vertex] - links.sources().from()[vertex];
    }
    return entries;
  }

  /** Writes a block's rows, given the number in the whole graph of each of its slots. */
  static void send(Block block, long[] numbers, PacketWriter out) {
    Adjacency sources = block.links().sources();
    Adjacency targets = block.links().targets();
    VertexId id = new VertexId();
    for (int vertex = 0; vertex < block.size(); vertex++) {
      int from = sources.from()[vertex];
      out.writeId(block.results().ids().get(vertex, id));
      out.writeVarLong(block.links().neighbours().from()[vertex] - from);
      out.writeVarLong(targets.from()[vertex] - from);
      out.writeVarLong(sources.to()[vertex] - from);
      out.writeVarLong(targets.to()[vertex] - from);
      for (int edge = from; edge < targets.to()[vertex]; edge++) {
        out.writeVarLong(numbers[sources.slots()[edge]]);
        if (sources.values() != null) {
          out.writeDouble(sources.value(edge));
          out.writeDouble(targets.value(edge));
        }
      }
    }
  }

  /** Appends the rows of the next block. */
  void receive(PacketReader in) {
    VertexId id = new VertexId();
    while (in.hasNext()) {
      int vertex = ids.add(in.readId(id));
      rowFrom[vertex] = used;
      neighboursFrom[vertex] = used + in.readVarInt();
      targetsFrom[vertex] = used + in.readVarInt();
      sourcesTo[vertex] = used + in.readVarInt();
      rowTo[vertex] = used + in.readVarInt();
      for (; used < rowTo[vertex]; used++) {
        slots[used] = in.readVarInt();
        if (inValues != null && outValues != null) {
          inValues[used] = in.readDouble();
          outValues[used] = in.readDouble();
        }
      }
    }
  }

  WholeGraph toGraph() {
    return new WholeGraph(
        new Links(
            new Adjacency(rowFrom, sourcesTo, slots, inValues),
            new Adjacency(targetsFrom, rowTo, slots, outValues),
            new Adjacency(neighboursFrom, rowTo, slots)),
        new ResultTable(ids));
  }
}
