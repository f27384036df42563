package org.graphmine.cli.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.graphmine.computations.dense.Dense;
import org.graphmine.computations.dense.Objective;
import org.graphmine.computations.dense.Search;
import org.graphmine.engine.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graphmine dense}. */
@Command(
    name = "dense",
    description = "Small, nearly complete groups, or the subgraph of highest average degree.",
    footer = {
      "  graphmine dense edges.txt --top 5",
      "  graphmine dense edges.txt --containing alice --alpha 0.5",
      "  graphmine dense edges.txt --objective average-degree --method exact"
    })
public final class DenseVerb extends AnalysisVerb {
  private static final String QUASI_CLIQUE = "quasi-clique";
  private static final String AVERAGE_DEGREE = "average-degree";

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 1,
      description = "quasi-clique (the default) or average-degree.")
  private String objective = QUASI_CLIQUE;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 2,
      description =
          "For quasi-cliques: peeling, local-search, or best of both (the default). For the average"
              + " degree: peeling (the default) or exact.")
  private @Nullable String method;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      order = 3,
      description =
          "A quasi-clique scores its edges minus the share A of its pairs. A larger A gives"
              + " smaller, denser groups. Default: 1/3.")
  private @Nullable Double alpha;

  @Option(
      names = "--top",
      paramLabel = "K",
      order = 4,
      description = "Find K disjoint groups. Default: 1.")
  private int groups = 1;

  @Option(
      names = "--containing",
      paramLabel = "ID",
      order = 5,
      description = "A vertex that the group must hold. Repeat it for several.")
  private List<String> containing = new ArrayList<>();

  @Option(
      names = "--gather",
      paramLabel = "EDGES",
      order = 6,
      description =
          "Peel until at most EDGES edges are left, and search those on one worker. Default:"
              + " ${DEFAULT-VALUE}.")
  private int gatheredEdges = Dense.DEFAULT_GATHERED_EDGES;

  @Override
  protected List<Task<?>> analyses() {
    boolean byDegree = objective.equals(AVERAGE_DEGREE);
    checkArgument(
        byDegree || objective.equals(QUASI_CLIQUE),
        "the objective is %s or %s",
        QUASI_CLIQUE,
        AVERAGE_DEGREE);
    checkArgument(!byDegree || alpha == null, "--alpha is for quasi-cliques only");
    Objective goal =
        byDegree
            ? new Objective.AverageDegree()
            : new Objective.QuasiClique(
                Objects.requireNonNullElse(alpha, Objective.QuasiClique.DEFAULT_ALPHA));
    Search usual = byDegree ? Search.PEELING : Search.BEST;
    return List.of(
        new Dense(
            goal,
            method == null ? usual : Search.named(method),
            groups,
            containing,
            gatheredEdges));
  }
}
