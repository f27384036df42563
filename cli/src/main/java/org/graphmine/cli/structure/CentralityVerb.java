package org.graphmine.cli.structure;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.graphmine.cli.analysis.AnalysisVerb;
import org.graphmine.computations.centrality.Centrality;
import org.graphmine.engine.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graphmine centrality}. */
@Command(
    name = "centrality",
    description = "Harmonic and betweenness centrality.",
    footer = {
      "  graphmine centrality edges.txt",
      "  graphmine centrality edges.txt --samples 1024"
    })
public final class CentralityVerb extends AnalysisVerb {
  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 10,
      description =
          "Estimate from N sources in each component. Four times as many halve the error."
              + " Default: "
              + Centrality.DEFAULT_SAMPLES
              + ", but exact while vertices times edges is at most a billion.")
  private @Nullable Integer samples;

  @Option(
      names = "--exact",
      order = 11,
      description = "Search from every vertex. The time grows with vertices times edges.")
  private boolean exact;

  @Override
  protected List<Task<?>> analyses() {
    if (samples == null) {
      return List.of(exact ? Centrality.exact() : new Centrality());
    }
    checkArgument(!exact, "--exact searches from every vertex, so it takes no --samples");
    checkArgument(samples >= 2, "--samples must be at least 2, not %s", samples);
    return List.of(new Centrality(samples));
  }
}
