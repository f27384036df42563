package org.graphmine.computations.communities;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.engine.aggregate.Sums;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.sparse.SparseRows;

/**
 * Finds the top vertices of the largest communities, and counts the edges in and between them. A
 * community's <i>rank</i> is its index among them; all others share the rank after the last.
 *
 * @param sizes the labels of the largest, with their numbers of vertices
 */
record LargestCommunities(TopVertices sizes) implements Serializable {
  private static final String TOP = "communities.top.";
  private static final int TOP_VERTICES = 5;

  /** Adds a block's vertices and edges to the totals. */
  void tally(Block block, SlotLabels labels, Superstep superstep) {
    int count = sizes.entries().size();
    int[] rankOf = ranks(labels);
    Adjacency rows = block.links().neighbours();
    int ranks = count + 1;
    superstep.totals().merge(CommunityResult.CONNECTIONS, new Sums(new long[ranks * ranks]));
    rows.chunks(superstep.threads())
        .forEach(
            () -> new long[ranks * ranks],
            (entries, from, to) -> {
              for (int vertex = from; vertex < to; vertex++) {
                for (int edge = rows.from()[vertex]; edge < rows.to()[vertex]; edge++) {
                  entries[rankOf[vertex] * ranks + rankOf[rows.slots()[edge]]]++;
                }
              }
            })
        .forEach(part -> superstep.totals().merge(CommunityResult.CONNECTIONS, new Sums(part)));
    SparseRows members =
        SparseRows.groupBy(IntStream.range(0, block.size()).toArray(), ranks, v -> rankOf[v]);
    VertexId id = new VertexId();
    for (int rank = 0; rank < count; rank++) {
      IdList ids = new IdList();
      long[] degrees = new long[members.starts()[rank + 1] - members.starts()[rank]];
      for (int at = members.starts()[rank]; at < members.starts()[rank + 1]; at++) {
        int vertex = members.entries()[at];
        degrees[ids.add(block.results().ids().get(vertex, id))] = rows.degree(vertex);
      }
      superstep.totals().merge(TOP + rank, TopVertices.of(ids, degrees, block.graph().idOrder()));
    }
  }

  /** The rank of each slot's community. */
  private int[] ranks(SlotLabels labels) {
    IdDictionary largest = new IdDictionary(0);
    sizes.entries().forEach(entry -> largest.intern(VertexId.of(entry.vertex())));
    VertexId id = new VertexId();
    int[] ofLabel =
        IntStream.range(0, labels.ids().size())
            .map(label -> largest.find(labels.ids().get(label, id)))
            .map(rank -> rank == IdDictionary.ABSENT ? largest.size() : rank)
            .toArray();
    return Arrays.stream(labels.labelOf()).map(label -> ofLabel[label]).toArray();
  }

  /** Turns the totals of all blocks into entries of the summary. */
  void summarise(Totals totals, Summary summary) {
    List<VertexValue<Number>> largest = sizes.entries();
    int ranks = largest.size() + 1;
    long[] entries = totals.get(CommunityResult.CONNECTIONS, Sums.class).values();
    List<Summary> communities = new ArrayList<>();
    List<List<Long>> connections = new ArrayList<>();
    for (int rank = 0; rank < largest.size(); rank++) {
      long[] row = Arrays.copyOfRange(entries, rank * ranks, (rank + 1) * ranks);
      List<String> top =
          totals.get(TOP + rank, TopVertices.class).entries().stream()
              .limit(TOP_VERTICES)
              .map(VertexValue::vertex)
              .toList();
      communities.add(
          new CommunityResult.Community(
                  largest.get(rank).vertex(),
                  largest.get(rank).value().longValue(),
                  row[rank] / 2,
                  Arrays.stream(row).sum() - row[rank],
                  top)
              .toSummary());
      for (int other = rank + 1; other < largest.size(); other++) {
        if (row[other] > 0) {
          connections.add(new CommunityResult.Connection(rank, other, row[other]).toSummary());
        }
      }
    }
    summary.put(CommunityResult.LARGEST, communities).put(CommunityResult.CONNECTIONS, connections);
  }
}
