package org.graphmine.tumours.unmix;

import java.io.IOException;
import java.util.List;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;
import org.graphmine.tumours.analysis.TumourResult;

/**
 * The unmixing of a file.
 *
 * @param leadingColumns the names of the input's columns before the first sample
 * @param features for each row of the profiles, its cells in those columns
 * @param loci for each row its place, if the input is a probe table; otherwise empty
 * @param dropped the number of rows that had a gap
 */
public record UnmixResult(
    List<String> samples,
    List<String> leadingColumns,
    List<List<String>> features,
    List<Locus> loci,
    long dropped,
    Mixture mixture)
    implements TumourResult {

  /** The place of a probe. */
  public record Locus(String chromosome, long position) {}

  @Override
  public Summary summary() {
    return UnmixSummary.of(this).toSummary();
  }

  @Override
  public void writeFiles(Location folder) throws IOException {
    try (TsvWriter out = new TsvWriter(folder.resolve("components.tsv").create())) {
      writeHeader(leadingColumns, out);
      out.endRow();
      for (int feature = 0; feature < features.size(); feature++) {
        writeCells(features.get(feature), mixture.profiles()[feature], out);
        out.endRow();
      }
    }
    try (TsvWriter out = new TsvWriter(folder.resolve("fractions.tsv").create())) {
      writeHeader(List.of("sample"), out);
      out.cell("residual");
      out.endRow();
      for (int sample = 0; sample < samples.size(); sample++) {
        writeCells(List.of(samples.get(sample)), mixture.fractions()[sample], out);
        out.cell(mixture.residuals()[sample]);
        out.endRow();
      }
    }
  }

  private void writeHeader(List<String> leading, TsvWriter out) throws IOException {
    writeCells(leading, new double[0], out);
    for (int state = 0; state < mixture.components(); state++) {
      out.cell(Mixture.stateName(state));
    }
  }

  private static void writeCells(List<String> texts, double[] numbers, TsvWriter out)
      throws IOException {
    for (String text : texts) {
      out.cell(text);
    }
    for (double number : numbers) {
      out.cell(number);
    }
  }
}
