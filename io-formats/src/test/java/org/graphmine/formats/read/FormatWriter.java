package org.graphmine.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a simple undirected graph on the vertices 1 to n, in each format. */
enum FormatWriter {
  SNAP,
  KONECT,
  NETWORKX,
  CSV,
  ADJACENCY,
  METIS,
  MATRIX_MARKET,
  DIMACS,
  PAJEK,
  GIRAPH_JSON,
  GML,
  GRAPHML,
  GEXF,
  DOT,
  NODE_LINK,
  SIF;

  record Edge(int from, int to, int weight) {}

  /** Whether the format can name a vertex that has no edge. */
  boolean keepsIsolatedVertices() {
    return this != SNAP && this != NETWORKX && this != CSV;
  }

  String fileName() {
    return switch (this) {
      case ADJACENCY -> "g.adjlist";
      case SIF -> "g.sif";
      default -> "g";
    };
  }

  boolean hasWeights() {
    return this != ADJACENCY && this != SIF;
  }

  static List<Edge> randomEdges(int vertices, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (int from = 1; from < vertices; from++) {
      for (int to = from + 1; to < vertices; to++) {
        if (to == 2 || random.nextInt(3) == 0) {
          edges.add(new Edge(from, to, 10 + random.nextInt(90)));
        }
      }
    }
    return edges;
  }

  String write(int n, List<Edge> edges) {
    int m = edges.size();
    return switch (this) {
      case SNAP -> "# Nodes: 1 Edges: 1\n" + each(edges, "%d\t%d\t%d\n");
      case KONECT ->
          "% sym posweighted\n% " + m + " " + n + " " + n + "\n" + each(edges, "%d %d\t%d\n");
      case NETWORKX -> each(edges, "%d %d {'weight': %d}\n");
      case CSV -> "Weight,Target,Source\r\n" + each(edges, "%3$d,\"%2$d\",%1$d\r\n");
      case ADJACENCY -> vertices(n, v -> v + each(from(v, edges), " %2$d") + "\n");
      case METIS ->
          n
              + " "
              + m
              + " 111 2\n"
              + vertices(
                  n,
                  v ->
                      "1 5 6"
                          + each(from(v, edges), " %2$d %3$d")
                          + each(to(v, edges), " %1$d %3$d")
                          + "\n");
      case MATRIX_MARKET ->
          "%%MatrixMarket matrix coordinate real symmetric\n"
              + n
              + " "
              + n
              + " "
              + m
              + "\n"
              + each(edges, "%d %d %d\n");
      case DIMACS -> "c roads\np sp " + n + " " + m + "\n" + each(edges, "a %d %d %d\n");
      case PAJEK -> "*Vertices " + n + "\n1 \"one only\"\n*Edges\n" + each(edges, "%d %d %d\n");
      case GIRAPH_JSON ->
          vertices(
              n,
              v ->
                  "["
                      + v
                      + ",0,["
                      + each(from(v, edges), ",[%2$d,%3$d]").replaceFirst(",", "")
                      + "]]\n");
      default -> writeWholeFileFormat(n, edges);
    };
  }

  private String writeWholeFileFormat(int n, List<Edge> edges) {
    return switch (this) {
      case GML ->
          "graph [\n"
              + vertices(n, v -> "node [ id " + (v + 50) + " label \"" + v + "\" ]\n")
              + edges.stream()
                  .map(
                      e ->
                          "edge [ source %d target %d value %d ]\n"
                              .formatted(e.from + 50, e.to + 50, e.weight))
                  .collect(Collectors.joining())
              + "]\n";
      case GRAPHML ->
          "<graphml><key id='d' for='edge' attr.name='weight'/><graph edgedefault='undirected'>\n"
              + each(edges, "<edge source='%d' target='%d'><data key='d'>%d</data></edge>\n")
              + vertices(n, v -> "<node id='" + v + "'/>\n")
              + "</graph></graphml>";
      case GEXF ->
          "<gexf><graph><nodes>\n"
              + vertices(n, v -> "<node id='" + v + "'/>\n")
              + "</nodes><edges>\n"
              + each(edges, "<edge source='%d' target='%d' weight='%d'/>\n")
              + "</edges></graph></gexf>";
      case DOT ->
          "graph {\n" + each(edges, "%d -- %d [weight=%d]\n") + vertices(n, v -> v + ";") + "}";
      case NODE_LINK ->
          "{\"links\": ["
              + each(edges, ",\n{\"source\": %d, \"target\": %d, \"value\": %d}").substring(1)
              + "], \"nodes\": ["
              + vertices(n, v -> ",\n{\"id\": " + v + "}").substring(1)
              + "]}";
      case SIF -> each(edges, "%d pp %d\n") + vertices(n, v -> v + "\n");
      default -> throw new AssertionError(this);
    };
  }

  private static List<Edge> from(int vertex, List<Edge> edges) {
    return edges.stream().filter(edge -> edge.from == vertex).toList();
  }

  private static List<Edge> to(int vertex, List<Edge> edges) {
    return edges.stream().filter(edge -> edge.to == vertex).toList();
  }

  private static String each(List<Edge> edges, String form) {
    return edges.stream()
        .map(edge -> form.formatted(edge.from, edge.to, edge.weight))
        .collect(Collectors.joining());
  }

  private static String vertices(int n, IntFunction<String> line) {
    return IntStream.rangeClosed(1, n).mapToObj(line).collect(Collectors.joining());
  }
}
