package org.graphmine.computations.neighbourhood;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.DegreeProfile;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.SketchMemoryBudget;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Finds the neighbourhood function N(h), and from it the effective diameter, the average distance
 * and each vertex's radius: exactly, or by HADI (Kang, Tsourakakis, Appel, Faloutsos and Leskovec,
 * 2011) with 95% intervals.
 *
 * <p>A hop takes time linear in the edges whose far end's sketch has just changed.
 *
 * @param registers the size of a sketch: a power of two from 16 to 1024. Four times as many halve
 *     the error.
 * @param directed whether paths follow the arcs; a vertex's radius is then about what it reaches
 */
public record Diameter(Method method, int registers, boolean directed)
    implements Analysis, Task<DiameterResult> {
  public static final int DEFAULT_REGISTERS = 128;

  /** Where every method but {@link Method#EXACT} stops. */
  public static final int MAX_HOPS = 256;

  /** Up to this many vertices, a bit for each costs too little to be worth an estimate. */
  public static final int SMALL_GRAPH = 4096;

  private static final String DEGREE = "diameter.degree";
  private static final String MEMORY_BUDGET = "diameter.budget";

  /** How the vertices within reach are counted. */
  public enum Method {
    /** Exactly on a {@link #SMALL_GRAPH}, else by HyperLogLog. */
    AUTO,
    /** HyperLogLog sketches. */
    HLL,
    /** Flajolet-Martin sketches. */
    FM,
    /** Breadth-first search from every vertex. */
    EXACT
  }

  public Diameter {
    checkArgument(
        registers >= CountingSketch.GROUPS && registers <= 1024 && Integer.bitCount(registers) == 1,
        "the number of registers must be a power of two from 16 to 1024");
  }

  public Diameter() {
    this(Method.AUTO, DEFAULT_REGISTERS, false);
  }

  @Override
  public String name() {
    return "diameter";
  }

  @Override
  public Optional<DiameterResult> findResult(ResultView result) {
    return DiameterResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(DiameterResult.RADIUS_COLUMN);
  }

  @Override
  public void checkMemory(Block block, long earlierBytes) {
    NeighbourhoodMethod search = search(block.graph(), block.seed(), new Summary());
    long degreeBytes = (long) Long.BYTES * block.size();
    search.fit(SketchMemoryBudget.atBest(block, search.wantedWords(), earlierBytes + degreeBytes));
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> {
      NeighbourhoodMethod search = search(block.graph(), block.seed(), block.reporter().summary());
      block.results().put(DEGREE, block.links().neighbours().degrees());
      superstep.totals().merge(MEMORY_BUDGET, SketchMemoryBudget.of(block, search.wantedWords()));
      return next -> {
        search.fit(next.gathered().get(MEMORY_BUDGET, SketchMemoryBudget.class));
        return search.onBlock(block, then).run(next);
      };
    };
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> {
      GraphFacts graph = coordinator.graph();
      NeighbourhoodMethod search =
          search(graph, coordinator.seed(), coordinator.reporter().summary());
      coordinator.run(RecordDegreesAndMemory.class, Messages.none(), search.wantedWords());
      return next -> {
        search.fit(next.gathered().get(MEMORY_BUDGET, SketchMemoryBudget.class));
        return search.onVertices(then).plan(next);
      };
    };
  }

  /** The vertex engine's first superstep: notes the degrees, and the free memory. Internal. */
  public static final class RecordDegreesAndMemory extends VertexComputation<Writable> {
    private long vertices;

    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      vertex.getValue().put(DEGREE, count(vertex, Link::isNeighbour));
      vertices++;
    }

    @Override
    protected void afterVisits() {
      int words = parameters(Integer.class);
      totals()
          .merge(
              MEMORY_BUDGET, SketchMemoryBudget.ofVertices(vertices, getTotalNumVertices(), words));
    }
  }

  /** Chooses the search, and records the choice. */
  private NeighbourhoodMethod search(GraphFacts graph, long seed, Summary summary) {
    long vertices = graph.vertices();
    Flow flow = directed ? Flow.ALONG_ARCS : Flow.BETWEEN_NEIGHBOURS;
    boolean exact = method == Method.EXACT || (method == Method.AUTO && vertices <= SMALL_GRAPH);
    summary.put(DiameterResult.EXACT, exact).put(DiameterResult.DIRECTED, directed);
    if (exact) {
      return new ExactSearch(flow, vertices, method == Method.EXACT ? Integer.MAX_VALUE : MAX_HOPS);
    }
    Method kind = method == Method.AUTO ? Method.HLL : method;
    summary.put(DiameterResult.SKETCH, kind.name().toLowerCase(Locale.ROOT));
    summary.put(DiameterResult.REGISTERS, registers);
    CountingSketch sketch =
        kind == Method.FM
            ? new FlajoletMartin(registers, vertices, seed)
            : new HyperLogLog(registers, seed);
    return new SketchSearch(sketch, flow, vertices);
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    long[] radii = rows.longs(DiameterResult.RADIUS_COLUMN);
    totals.merge(DiameterResult.TOP, TopVertices.of(rows.ids(), radii, graph.idOrder()));
    totals.merge(DiameterResult.RADIUS_DISTRIBUTION, Histogram.of(radii));
    totals.merge(DiameterResult.RADIUS_BY_DEGREE, DegreeProfile.of(rows.longs(DEGREE), radii));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    summary.put(DiameterResult.TOP, totals.get(DiameterResult.TOP, TopVertices.class).toSummary());
    summary.put(
        DiameterResult.RADIUS_DISTRIBUTION,
        totals.get(DiameterResult.RADIUS_DISTRIBUTION, Histogram.class).toSummary());
    summary.put(
        DiameterResult.RADIUS_BY_DEGREE,
        totals.get(DiameterResult.RADIUS_BY_DEGREE, DegreeProfile.class).toSummary());
  }
}
