package org.graphmine.engine.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds a block from random packets of edges, and compares its rows with plain maps. */
class BlockBuilderTest {
  private static final int[] TAGS = {EdgeEnd.NONE, EdgeEnd.IN, EdgeEnd.OUT, EdgeEnd.BOTH};

  /** The kinds of id that take different paths through the decoder. */
  enum Ids {
    SMALL,
    SPARSE,
    NAMES,
    MIXED;

    VertexId of(int vertex) {
      return switch (this) {
        case SMALL -> VertexId.of(vertex);
        case SPARSE -> VertexId.of((vertex - 100) * 1_000_000_007L);
        case NAMES -> VertexId.of("v" + vertex);
        case MIXED -> values()[vertex % 3].of(vertex + 101);
      };
    }
  }

  private final Set<String> vertices = new HashSet<>();
  private final Map<List<String>, Double> sources = new HashMap<>();
  private final Map<List<String>, Double> targets = new HashMap<>();

  @ParameterizedTest(name = "{0} ids, {1} vertices, {2} edges, {3} threads, {4}")
  @CsvSource({
    "SMALL, 1, 5, 1, NONE",
    "SMALL, 4, 200, 3, NONE",
    "SMALL, 300, 60000, 4, NONE",
    "SMALL, 20000, 30000, 3, NONE",
    "SMALL, 100, 30000, 3, WEIGHT",
    "SPARSE, 500, 20000, 2, NONE",
    "NAMES, 5000, 30000, 1, NONE",
    "NAMES, 5000, 30000, 4, WEIGHT",
    "MIXED, 900, 30000, 3, NONE"
  })
  void rowsHoldEachSourceTargetAndNeighbourOnce(
      Ids ids, int count, int edges, int threads, EdgeValue value) {
    BlockBuilder.Built built = build(randomEdges(ids, count, edges, value), value, threads);

    List<String> names = names(built.ids());
    assertThat(names).doesNotHaveDuplicates().hasSameSizeAs(vertices).allMatch(vertices::contains);
    assertThat(edgesOf(built.links().sources(), names).keySet()).isEqualTo(sources.keySet());
    assertThat(edgesOf(built.links().targets(), names).keySet()).isEqualTo(targets.keySet());
    Set<List<String>> neighbours = new HashSet<>(sources.keySet());
    neighbours.removeIf(edge -> edge.get(0).equals(edge.get(1)));
    neighbours.addAll(targets.keySet());
    assertThat(edgesOf(built.links().neighbours(), names).keySet()).isEqualTo(neighbours);
    if (value == EdgeValue.WEIGHT) {
      assertThat(edgesOf(built.links().sources(), names)).isEqualTo(sources);
      assertThat(edgesOf(built.links().targets(), names)).isEqualTo(targets);
    }
  }

  @ParameterizedTest
  @EnumSource(Ids.class)
  void theNumberOfThreadsChangesNeitherTheNumberingNorTheRows(Ids ids) {
    BlockBuilder.Built one =
        build(randomEdges(ids, 700, 40_000, EdgeValue.NONE), EdgeValue.NONE, 1);
    BlockBuilder.Built five =
        build(randomEdges(ids, 700, 40_000, EdgeValue.NONE), EdgeValue.NONE, 5);

    assertThat(names(five.ids())).isEqualTo(names(one.ids()));
    assertThat(five.links().neighbours().from()).isEqualTo(one.links().neighbours().from());
    assertThat(five.links().neighbours().slots()).isEqualTo(one.links().neighbours().slots());
  }

  @Test
  void namesOfOneDegreeKeepTheOrderOfTheInput() {
    List<String> inOrder =
        IntStream.range(0, 20_000).mapToObj(at -> "n" + at * 7919 % 20_000).toList();
    BlockMessage message = new BlockMessage();
    PacketWriter out = new PacketWriter(0, message::add);
    for (int at = 0; at < inOrder.size(); at += 2) {
      out.writeEdge(
          VertexId.of(inOrder.get(at)),
          EdgeEnd.BOTH,
          VertexId.of(inOrder.get(at + 1)),
          EdgeEnd.BOTH);
    }
    out.flush();

    assertThat(names(build(message, EdgeValue.NONE, 3).ids())).isEqualTo(inOrder);
  }

  @Test
  void anEdgeLongerThanAPacketIsKept() {
    VertexId name = VertexId.of("x".repeat(3 * PacketWriter.PACKET_BYTES));
    BlockMessage message = new BlockMessage();
    PacketWriter out = new PacketWriter(0, message::add);
    out.writeEdge(VertexId.of(1), EdgeEnd.BOTH, name, EdgeEnd.BOTH);
    out.writeEdge(VertexId.of(1), EdgeEnd.BOTH, VertexId.of(2), EdgeEnd.BOTH);
    out.flush();

    assertThat(names(build(message, EdgeValue.NONE, 2).ids()))
        .containsExactly("1", "2", name.toString());
  }

  /** Weighted edges are all directed, since one graph has only one kind. */
  private BlockMessage randomEdges(Ids ids, int count, int edges, EdgeValue value) {
    Random random = new Random(edges);
    int tags = value == EdgeValue.NONE ? TAGS.length : TAGS.length - 1;
    BlockMessage message = new BlockMessage();
    PacketWriter out = new PacketWriter(0, message::add);
    for (int edge = 0; edge < edges; edge++) {
      VertexId first = ids.of(random.nextInt(count));
      VertexId second = ids.of(random.nextInt(count));
      int firstTag = first.equals(second) ? EdgeEnd.IN : TAGS[random.nextInt(tags)];
      int secondTag = first.equals(second) ? EdgeEnd.NONE : TAGS[random.nextInt(tags)];
      double weight = random.nextInt(10);
      expect(first.toString(), firstTag, second.toString(), weight);
      expect(second.toString(), secondTag, first.toString(), weight);
      if (value == EdgeValue.NONE) {
        out.writeEdge(first, firstTag, second, secondTag);
      } else {
        out.writeEdge(first, firstTag, second, secondTag, weight);
      }
    }
    out.flush();
    return message;
  }

  private void expect(String vertex, int tag, String other, double weight) {
    vertices.add(vertex);
    if ((tag & EdgeEnd.IN) != 0) {
      sources.merge(List.of(vertex, other), weight, Double::sum);
    }
    if ((tag & EdgeEnd.OUT) != 0) {
      targets.merge(List.of(vertex, other), weight, Double::sum);
    }
  }

  private static BlockBuilder.Built build(BlockMessage edges, EdgeValue value, int threadCount) {
    try (ThreadPool threads = new ThreadPool(threadCount, 64)) {
      return new BlockBuilder(0, 1, HashPlacement.INSTANCE, value, edges, threads)
          .build(
              new Superstep(0, 1, new BlockMessage(), new Totals(), threads, (packet, to) -> {}));
    }
  }

  private static List<String> names(IdList ids) {
    return IntStream.range(0, ids.size())
        .mapToObj(at -> ids.get(at, new VertexId()).toString())
        .toList();
  }

  private static Map<List<String>, Double> edgesOf(Adjacency rows, List<String> names) {
    Map<List<String>, Double> edges = new HashMap<>();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      for (int edge = rows.from()[vertex]; edge < rows.to()[vertex]; edge++) {
        edges.put(List.of(names.get(vertex), names.get(rows.slots()[edge])), rows.value(edge));
      }
    }
    assertThat(rows.entries()).as("entries, without repeats").isEqualTo(edges.size());
    return edges;
  }
}
