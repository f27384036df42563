package org.graphmine.cli.tumour;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.List;
import org.graphmine.tumours.analysis.TumourAnalysis;
import org.graphmine.tumours.unmix.UnmixOptions;
import org.graphmine.tumours.unmix.Unmixing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graphmine tumour unmix}. */
@Command(
    name = "unmix",
    description = "Finds the cell states in mixed samples, and each sample's share of them.",
    footer = {
      "  graphmine tumour unmix ratios.tsv -o states",
      "  graphmine tumour unmix expression.csv --values linear --components 4"
    })
final class UnmixVerb extends TumourAnalysisVerb {
  @Parameters(
      paramLabel = "INPUT",
      description = "A probe table, or feature names and then a column for each sample.")
  private String input = "";

  @Option(
      names = "--values",
      paramLabel = "SCALE",
      description = "What the table holds: log2, log10 or linear. Default: log2.")
  private UnmixOptions.Values values = UnmixOptions.DEFAULT.values();

  @Option(
      names = "--components",
      paramLabel = "K",
      description =
          "The number of states, 2 to 10. Default: auto, by the largest gap in the eigenvalues.")
  private String components = "auto";

  @Option(
      names = "--softness",
      paramLabel = "F",
      description =
          "Roughly the share of samples that may lie outside each face of the simplex, 0 to 0.5."
              + " With 0 it encloses all. Default: ${DEFAULT-VALUE}.")
  private double softness = UnmixOptions.DEFAULT.softness();

  @Override
  List<String> inputs() {
    return List.of(input);
  }

  @Override
  TumourAnalysis analysis() {
    return Unmixing.analysis(Path.of(input), namingOptions(this::options));
  }

  private UnmixOptions options() {
    UnmixOptions options = UnmixOptions.DEFAULT.withValues(values).withSoftness(softness);
    if (!components.equalsIgnoreCase("auto")) {
      checkArgument(
          components.matches("\\d{1,9}"),
          "components must be auto or from 2 to %s, not '%s'",
          UnmixOptions.MAX_COMPONENTS,
          components);
      options = options.withComponents(Integer.parseInt(components));
    }
    return options;
  }
}
