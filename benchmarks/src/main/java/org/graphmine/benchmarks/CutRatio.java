package org.graphmine.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "CutRatio",
    description =
        "The cut of each method over that of gpmetis, which must be on the PATH: the geometric mean"
            + " over the graphs of one kind and the numbers of parts.")
final class CutRatio extends Benchmark {
  private static final String METIS = "gpmetis";

  @Option(names = "--social", arity = "1..*", paramLabel = "GRAPH", description = "Social graphs.")
  List<Path> social = List.of();

  @Option(names = "--meshes", arity = "1..*", paramLabel = "GRAPH", description = "Meshes.")
  List<Path> meshes = List.of();

  @Option(names = "--parts", description = "Default: ${DEFAULT-VALUE}.")
  String parts = "2,8,32";

  @Option(names = "--slacks", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  List<Double> slacks = List.of(1.1, 1.03);

  @Option(names = "--runs", description = "The seeds of each case. Default: ${DEFAULT-VALUE}.")
  int runs = 1;

  public static void main(String[] args) {
    new CutRatio().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    if (social.isEmpty() && meshes.isEmpty()) {
      throw new IOException("Name some graphs with --social or --meshes.");
    }
    System.out.println("| graphs | slack | method | cut ÷ METIS | worst case | cases |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (double slack : slacks) {
      print("social", slack, ratios(social, slack));
      print("meshes", slack, ratios(meshes, slack));
    }
  }

  /** By method, a ratio for each graph and number of parts at which METIS cuts some edge. */
  private ListMultimap<String, Double> ratios(List<Path> graphs, double slack)
      throws IOException, InterruptedException {
    ListMultimap<String, Double> ratios = LinkedListMultimap.create();
    for (Path graph : graphs) {
      JsonNode rows = compare(graph, slack);
      Map<Integer, Double> metisCuts = new HashMap<>();
      for (JsonNode row : rows) {
        if (method(row).equals(METIS)) {
          metisCuts.put(row.get("parts").asInt(), cut(row));
        }
      }
      for (JsonNode row : rows) {
        Double metisCut = metisCuts.get(row.get("parts").asInt());
        if (metisCut == null) {
          throw new IOException("gpmetis is not on the PATH, or failed on " + graph + ".");
        }
        if (metisCut > 0 && !method(row).equals(METIS)) {
          ratios.put(method(row), cut(row) / metisCut);
        }
      }
    }
    return ratios;
  }

  private JsonNode compare(Path graph, double slack) throws IOException, InterruptedException {
    return graphmine(
            "cut-ratio",
            "compare",
            graph,
            "--methods=multilevel,fennel",
            "--orders=degree,random",
            "--passes=10,1",
            "--parts=" + parts,
            "--slack=" + slack,
            "--runs=" + runs)
        .summary()
        .requiredAt("/compare/rows");
  }

  private static String method(JsonNode row) {
    String method = row.get("method").asText();
    return row.has("order")
        ? "%s, %s order, passes: %s".formatted(method, row.get("order").asText(), row.get("passes"))
        : method;
  }

  private static double cut(JsonNode row) {
    return row.get("cut_fraction").asDouble();
  }

  private static void print(String kind, double slack, ListMultimap<String, Double> ratios) {
    ratios
        .asMap()
        .forEach(
            (method, cases) ->
                System.out.printf(
                    "| %s | %s | %s | %.2f | %.2f | %d |%n",
                    kind,
                    slack,
                    method,
                    Math.exp(Stats.meanOf(cases.stream().map(Math::log).toList())),
                    Collections.max(cases),
                    cases.size()));
  }
}
