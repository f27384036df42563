package org.graphmine.testing;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Random weighted arcs with many repeats, some loops and some sinks. */
public final class WeightedArcs {
  private WeightedArcs() {}

  /** Each line is source, target and weight. */
  public static List<String> lines() {
    Random random = new Random(5);
    return Stream.generate(
            () ->
                random.nextInt(25)
                    + " "
                    + random.nextInt(30)
                    + " "
                    + (1 + random.nextInt(12)) / 4.0)
        .limit(400)
        .toList();
  }

  /** JGraphT's PageRank, with the weights of repeats added up. */
  public static Map<String, Double> pageRank(boolean undirected, int iterations) {
    Graph<String, DefaultWeightedEdge> graph =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    for (String line : lines()) {
      String[] cells = line.split(" ");
      add(graph, cells[0], cells[1], Double.parseDouble(cells[2]));
      if (undirected && !cells[0].equals(cells[1])) {
        add(graph, cells[1], cells[0], Double.parseDouble(cells[2]));
      }
    }
    return new PageRank<>(graph, 0.85, iterations, Double.MIN_VALUE).getScores();
  }

  private static void add(
      Graph<String, DefaultWeightedEdge> graph, String source, String target, double weight) {
    graph.addVertex(source);
    graph.addVertex(target);
    double before =
        graph.addEdge(source, target) == null
            ? graph.getEdgeWeight(graph.getEdge(source, target))
            : 0;
    graph.setEdgeWeight(source, target, before + weight);
  }
}
