package org.graphmine.cli.tumour;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.tumours.analysis.TumourAnalysis;
import org.graphmine.tumours.segment.SegmentOptions;
import org.graphmine.tumours.segment.SegmentPenalty;
import org.graphmine.tumours.segment.Segmenter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graphmine tumour segment}. */
@Command(
    name = "segment",
    description = "Finds gains and losses in copy-number profiles.",
    footer = {
      "  graphmine tumour segment probes.tsv -o segments",
      "  graphmine tumour segment *.cnr --penalty broad -o arms"
    })
final class SegmentVerb extends TumourAnalysisVerb {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "A CNVkit .cnr, or a table of chromosome, position and a column of log2 ratios for each"
              + " sample.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--penalty",
      paramLabel = "C",
      description =
          "The cost of a segment: auto (from the noise), broad (for arm-sized changes) or a number."
              + " Default: ${DEFAULT-VALUE}.")
  private String penalty = SegmentOptions.DEFAULT.penalty().toString();

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description =
          "Call a gain or a loss where the mean log2 ratio is at least T from 0. Default:"
              + " ${DEFAULT-VALUE}.")
  private double threshold = SegmentOptions.DEFAULT.threshold();

  @Option(
      names = "--outliers",
      paramLabel = "clip|keep",
      description = "What to do with a probe far from both its neighbours. Default: clip.")
  private SegmentOptions.Outliers outliers = SegmentOptions.DEFAULT.outliers();

  @Option(
      names = "--scale",
      paramLabel = "log|linear",
      description =
          "Fit the log2 ratios, or the ratios; linear needs a number as the penalty. Default: log.")
  private SegmentOptions.Scale scale = SegmentOptions.DEFAULT.scale();

  @Override
  List<String> inputs() {
    return inputs;
  }

  @Override
  TumourAnalysis analysis() {
    return Segmenter.analysis(inputs.stream().map(Path::of).toList(), options());
  }

  private SegmentOptions options() {
    return namingOptions(
        () -> new SegmentOptions(SegmentPenalty.parse(penalty), outliers, scale, threshold));
  }
}
