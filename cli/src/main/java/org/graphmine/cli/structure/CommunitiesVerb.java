package org.graphmine.cli.structure;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.graphmine.cli.analysis.AnalysisVerb;
import org.graphmine.computations.communities.Communities;
import org.graphmine.computations.communities.LabelPropagation;
import org.graphmine.engine.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graphmine communities}. */
@Command(
    name = "communities",
    description = "Communities, by the Leiden method or by label propagation.",
    footer = {
      "  graphmine communities friends.csv",
      "  graphmine communities friends.csv --weighted --resolution 2",
      "  graphmine communities links.txt --method label-propagation --iterations 5"
    })
public final class CommunitiesVerb extends AnalysisVerb {
  private static final String LEIDEN = "leiden";
  private static final String LABEL_PROPAGATION = "label-propagation";

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 10,
      description =
          "leiden finds connected communities of high modularity. label-propagation is LDBC"
              + " Graphalytics' CDLP. Default: ${DEFAULT-VALUE}.")
  private String method = LEIDEN;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      order = 11,
      description = "For leiden: above 1 gives smaller communities, below 1 larger. Default: 1.")
  private @Nullable Double resolution;

  @Option(
      names = "--weighted",
      order = 12,
      description =
          "For leiden: use the edges' weights. Those of repeated and opposite edges add up.")
  private boolean weighted;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 13,
      description =
          "For label-propagation: run N iterations. Default: "
              + LabelPropagation.DEFAULT_ITERATIONS
              + ".")
  private @Nullable Integer iterations;

  @Override
  protected boolean isWeighted() {
    return weighted;
  }

  @Override
  protected List<Task<?>> analyses() {
    if (method.equals(LABEL_PROPAGATION)) {
      checkArgument(
          resolution == null && !weighted, "--resolution and --weighted need --method leiden");
      return List.of(
          iterations == null ? new LabelPropagation() : new LabelPropagation(iterations));
    }
    checkArgument(
        method.equals(LEIDEN), "--method must be leiden or label-propagation, not '%s'", method);
    checkArgument(iterations == null, "--iterations needs --method label-propagation");
    return List.of(resolution == null ? new Communities() : new Communities(resolution));
  }
}
