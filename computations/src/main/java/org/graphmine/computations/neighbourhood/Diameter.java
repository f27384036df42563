package org.graphmine.computations.neighbourhood;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.computations.distances.DoubleSweep;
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
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Finds the neighbourhood function N(h), and from it the effective diameter, the average distance
 * and each vertex's radius: exactly, or with 95% intervals by HADI (Kang, Tsourakakis, Appel,
 * Faloutsos and Leskovec, 2011) or from sampled sources.
 *
 * <p>A hop of HADI takes time linear in the edges whose far end's sketch has just changed. A
 * sampled source takes time linear in the graph, however many hops it has.
 *
 * @param registers the size of a sketch: a power of two from 16 to 1024. Four times as many halve
 *     the error.
 * @param directed whether paths follow the arcs; a vertex's radius is then about what it reaches
 * @param sources how many are sampled in each component: at least 16. Four times as many halve the
 *     error.
 * @param longest whether to find the true diameter too, on one worker. Along arcs, only {@link
 *     Method#EXACT} can.
 */
public record Diameter(Method method, int registers, boolean directed, int sources, boolean longest)
    implements Analysis, Task<DiameterResult> {
  public static final int DEFAULT_REGISTERS = 128;
  public static final int DEFAULT_SOURCES = 256;

  /** A graph with a longer shortest path is better searched from sources than with sketches. */
  public static final int SMALL_WORLD_HOPS = 64;

  /** Where sketches stop, and on the vertex engine also {@link Method#AUTO}. */
  public static final int MAX_HOPS = 256;

  /** Up to this many vertices, a bit for each costs too little to be worth an estimate. */
  public static final int SMALL_GRAPH = 4096;

  /** With fewer, the spread between the sources says too little about the error. */
  private static final int MIN_SOURCES = 16;

  private static final String DEGREE = "diameter.degree";
  private static final String MEMORY_BUDGET = "diameter.budget";

  /** How the vertices within reach are counted. */
  public enum Method {
    /**
     * Exactly on a {@link #SMALL_GRAPH}, else by HyperLogLog, or from sampled sources if it has
     * paths of over {@link #SMALL_WORLD_HOPS}.
     */
    AUTO,
    /** HyperLogLog sketches. */
    HLL,
    /** Flajolet-Martin sketches. */
    FM,
    /** Breadth-first search from every vertex. */
    EXACT,
    /** Breadth-first search from sampled sources. */
    SAMPLED
  }

  public Diameter {
    checkArgument(
        registers >= CountingSketch.GROUPS && registers <= 1024 && Integer.bitCount(registers) == 1,
        "the number of registers must be a power of two from 16 to 1024");
    checkArgument(sources >= MIN_SOURCES, "the number of sources must be at least %s", MIN_SOURCES);
    checkArgument(
        !(longest && directed) || method == Method.EXACT,
        "the true diameter along arcs takes a search from every vertex: use --exact");
  }

  public Diameter(Method method, int registers, boolean directed) {
    this(method, registers, directed, DEFAULT_SOURCES, false);
  }

  public Diameter() {
    this(Method.AUTO, DEFAULT_REGISTERS, false);
  }

  /** The same, by breadth-first search from a number of sampled sources. */
  public Diameter withSources(int count) {
    return new Diameter(Method.SAMPLED, registers, directed, count, longest);
  }

  /** The same, and the true diameter too. */
  public Diameter withLongest() {
    return new Diameter(method, registers, directed, sources, true);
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
    if (method == Method.SAMPLED) {
      return;
    }
    NeighbourhoodMethod search = search(block.graph(), block.seed(), new Summary());
    long degreeBytes = (long) Long.BYTES * block.size();
    search.fit(SketchMemoryBudget.atBest(block, search.wantedWords(), earlierBytes + degreeBytes));
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> {
      block.results().put(DEGREE, block.links().neighbours().degrees());
      return distances(block, longest ? DistanceSteps.longest(block, then) : then).run(superstep);
    };
  }

  private Step distances(Block block, Step then) {
    if (method == Method.SAMPLED) {
      return DistanceSteps.fromSources(block, sources, directed, then);
    }
    if (method != Method.AUTO) {
      return hopByHop(block, then);
    }
    boolean small = block.graph().vertices() <= SMALL_GRAPH;
    Step fromSources =
        DistanceSteps.fromSources(block, small ? SMALL_GRAPH : sources, directed, then);
    // The sweep can miss a long path, above all one that is long only along the arcs.
    Step hopByHop =
        hopByHop(
            block,
            superstep ->
                block.reporter().summary().getBoolean(DiameterResult.CONVERGED)
                    ? then.run(superstep)
                    : fromSources.run(superstep));
    return small
        ? hopByHop
        : new DoubleSweep(block, SMALL_WORLD_HOPS, hopByHop, fromSources).start();
  }

  private Step hopByHop(Block block, Step then) {
    return superstep -> {
      NeighbourhoodMethod search = search(block.graph(), block.seed(), block.reporter().summary());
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
      if (method == Method.SAMPLED || (longest && method != Method.EXACT)) {
        throw new BadInputException(
            "--sources and --longest need the block engine. Leave out --engine vertex.");
      }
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
