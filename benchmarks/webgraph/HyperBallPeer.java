import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.LazyIntIterator;
import it.unimi.dsi.webgraph.LazyIntIterators;
import it.unimi.dsi.webgraph.algo.HyperBall;
import it.unimi.dsi.webgraph.algo.NeighbourhoodFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * WebGraph's HyperBall as a contender, with a thread for each core and its counters in memory. It
 * prints the seconds that computing took, and the distances of the undirected graph.
 */
public final class HyperBallPeer {
  private static final long SEED = 1;

  private HyperBallPeer() {}

  /** Takes a file of arcs without loops, and the number of registers. */
  public static void main(String[] args) throws IOException {
    ImmutableGraph graph = new ArrayGraph(neighbours(endpoints(Path.of(args[0]))));
    int log2Registers = Integer.numberOfTrailingZeros(Integer.parseInt(args[1]));
    int threads = Runtime.getRuntime().availableProcessors();
    System.gc();
    long start = System.nanoTime();
    // Given the transpose, which is the graph itself, it visits only the neighbours of changes.
    try (HyperBall ball =
        new HyperBall(
            graph, graph, log2Registers, null, threads, 0, 0, false, false, false, null, SEED)) {
      ball.run();
      System.out.println("compute seconds: " + (System.nanoTime() - start) / 1e9);
      double[] pairs = ball.neighbourhoodFunction.toDoubleArray();
      double all = pairs[pairs.length - 1];
      // WebGraph's average includes each vertex's distance from itself, and graphmine's does not.
      double average = NeighbourhoodFunction.averageDistance(pairs) * all / (all - pairs[0]);
      System.out.println("average_distance: " + average);
      System.out.println("effective: " + NeighbourhoodFunction.effectiveDiameter(pairs));
    }
  }

  /** The source and the target of each arc in turn. */
  private static int[] endpoints(Path edges) throws IOException {
    IntArrayList ends = new IntArrayList();
    try (Stream<String> lines = Files.lines(edges)) {
      lines.forEach(
          line -> {
            int tab = line.indexOf('\t');
            ends.add(Integer.parseInt(line, 0, tab, 10));
            ends.add(Integer.parseInt(line, tab + 1, line.length(), 10));
          });
    }
    return ends.toIntArray();
  }

  /** Sorted rows without repeats. Unused ids are left out, and the others keep their order. */
  private static int[][] neighbours(int[] ends) {
    int[] degrees = new int[Arrays.stream(ends).max().orElseThrow() + 1];
    for (int id : ends) {
      degrees[id]++;
    }
    int[][] rows =
        Arrays.stream(degrees).filter(d -> d > 0).mapToObj(int[]::new).toArray(int[][]::new);
    int[] numbers = new int[degrees.length];
    for (int id = 1; id < numbers.length; id++) {
      numbers[id] = numbers[id - 1] + Integer.signum(degrees[id - 1]);
    }
    for (int at = 0; at < ends.length; at++) {
      rows[numbers[ends[at]]][--degrees[ends[at]]] = numbers[ends[at ^ 1]];
    }
    Arrays.parallelSetAll(rows, row -> Arrays.stream(rows[row]).sorted().distinct().toArray());
    return rows;
  }

  /** Uncompressed, so that HyperBall spends no time on decoding. */
  private static final class ArrayGraph extends ImmutableGraph {
    private final int[][] rows;
    private final long arcs;

    ArrayGraph(int[][] rows) {
      this.rows = rows;
      this.arcs = Arrays.stream(rows).mapToLong(row -> row.length).sum();
    }

    @Override
    public int numNodes() {
      return rows.length;
    }

    @Override
    public long numArcs() {
      return arcs;
    }

    @Override
    public boolean randomAccess() {
      return true;
    }

    @Override
    public int outdegree(int vertex) {
      return rows[vertex].length;
    }

    @Override
    public int[] successorArray(int vertex) {
      return rows[vertex];
    }

    @Override
    public LazyIntIterator successors(int vertex) {
      return LazyIntIterators.wrap(rows[vertex]);
    }

    @Override
    public ImmutableGraph copy() {
      return this;
    }
  }
}
