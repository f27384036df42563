package org.graphmine.tumours.unmix;

import static org.graphmine.formats.read.text.MalformedLineException.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.tumours.table.LabTable;
import org.graphmine.tumours.table.ProbeColumns;
import org.graphmine.tumours.unmix.UnmixOptions.Values;
import org.graphmine.tumours.unmix.UnmixResult.Locus;

/**
 * The rows without a gap of a table of features by samples.
 *
 * @param label the file, as messages call it
 * @param features for each row, its cells in the leading columns
 * @param values for each row, its linear value in each sample
 */
record FeatureTable(
    String label,
    List<String> leadingColumns,
    List<String> samples,
    List<List<String>> features,
    List<Locus> loci,
    double[][] values,
    long dropped) {

  /** Columns that describe a feature. Some hold numbers, and would pass for a sample. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "(?i)(gene|feature|probe|probeset|hugo|entrez|entrez.?gene|locus).?(id|name|symbol)?"
              + "|id|id.ref|name|symbol|description|cytoband");

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|mean|average");
  private static final Pattern FRACTION = Pattern.compile("-?\\d*[.,]\\d+");

  static FeatureTable read(Path file, Values scale) {
    try (LabTable table = LabTable.open(file)) {
      Optional<ProbeColumns> probes = ProbeColumns.find(table.header());
      int first = firstSample(table, probes);
      List<String> samples = table.distinctNames(first, "sample");
      List<List<String>> features = new ArrayList<>();
      List<double[]> rows = new ArrayList<>();
      List<Locus> loci = new ArrayList<>();
      BitSet hasValue = new BitSet();
      long dropped = 0;
      while (table.next()) {
        if (TOTAL.matcher(table.text(0)).matches()) {
          throw table.cellError(0, "looks like a row of totals. Remove the row, or rename it.");
        }
        double[] row = new double[samples.size()];
        if (readValues(table, scale, row, hasValue) && !lacksLocus(table, probes)) {
          probes.ifPresent(
              at ->
                  loci.add(
                      new Locus(table.text(at.chromosome()), table.wholeNumber(at.position()))));
          rows.add(row);
          features.add(IntStream.range(0, first).mapToObj(table::text).toList());
        } else {
          dropped++;
        }
      }
      if (hasValue.cardinality() < samples.size()) {
        throw table.fileError(
            "the sample %s has no values. Remove its column."
                .formatted(quote(samples.get(hasValue.nextClearBit(0)))));
      }
      if (rows.isEmpty()) {
        throw table.fileError(
            "has no rows without a gap. Remove the samples with many gaps, or fill those in.");
      }
      List<String> leading = table.header().subList(0, first);
      return new FeatureTable(
          table.label(), leading, samples, features, loci, rows.toArray(double[][]::new), dropped);
    }
  }

  private static int firstSample(LabTable table, Optional<ProbeColumns> probes) {
    List<String> header = table.header();
    if (probes.isPresent() && table.column("log2") >= 0) {
      throw table.headerError(
          "a column 'log2' marks a CNVkit file, which has one sample. Join the samples' log2"
              + " columns into one table, each under its sample's name.");
    }
    int first = probes.map(ProbeColumns::firstSample).orElse(namesFollowRowNumbers(table) ? 2 : 1);
    while (first < header.size() && ANNOTATION.matcher(header.get(first)).matches()) {
      first++;
    }
    if (probes.isEmpty()) {
      checkNoLoneColumn(table, first);
    }
    checkSampleColumns(table, first);
    return first;
  }

  /** Judges by the header and the first row. */
  private static void checkSampleColumns(LabTable table, int first) {
    List<String> header = table.header();
    if (first == 1
        && !ANNOTATION.matcher(header.get(0)).matches()
        && FRACTION.matcher(table.text(0)).matches()) {
      throw table.cellError(
          0, "looks like a value. Start with a column 'feature' that names the rows.");
    }
    for (int column = first; column < header.size(); column++) {
      if (!table.isMissing(column) && table.text(column).matches("(?i)(?!inf)\\p{L}.*")) {
        throw table.cellError(
            column, "is not a number. Correct it, or remove the column if it is no sample.");
      }
    }
    if (header.size() - first < 2) {
      throw table.headerError(
          "unmixing needs 2 samples or more. Give each a column, after those that name the"
              + " feature, and remove any title above the header.");
    }
  }

  /** R numbers rows from 1 and pandas from 0, in a column without a name. */
  private static boolean namesFollowRowNumbers(LabTable table) {
    return table.header().size() > 1
        && table.header().get(0).isEmpty()
        && table.text(0).matches("\\d+")
        && !table.isNumber(1)
        && !table.isMissing(1);
  }

  /** Half of a probe table's header would make a sample of the chromosomes or the positions. */
  private static void checkNoLoneColumn(LabTable table, int firstSample) {
    List<String> header = table.header();
    List<String> samples = header.subList(firstSample, header.size());
    boolean chromosome = ProbeColumns.indexOf(header, ProbeColumns.CHROMOSOME_NAMES).isPresent();
    if (chromosome || ProbeColumns.indexOf(samples, ProbeColumns.POSITION_NAMES).isPresent()) {
      List<String> names = chromosome ? ProbeColumns.POSITION_NAMES : ProbeColumns.CHROMOSOME_NAMES;
      throw table.headerError(
          "the probe table has no %s column. Name it one of: %s. Or keep one column 'feature' before the samples."
              .formatted(names.get(0), String.join(", ", names)));
    }
  }

  private static boolean lacksLocus(LabTable table, Optional<ProbeColumns> probes) {
    return probes
        .filter(at -> table.isMissing(at.chromosome()) || table.isMissing(at.position()))
        .isPresent();
  }

  /** Returns whether the row has no gap. */
  private static boolean readValues(LabTable table, Values scale, double[] row, BitSet hasValue) {
    int first = table.header().size() - row.length;
    boolean complete = true;
    for (int sample = 0; sample < row.length; sample++) {
      double value = table.number(first + sample);
      if (Double.isNaN(value)) {
        complete = false;
      } else if (Math.abs(value) > scale.limit()) {
        throw table.cellError(
            first + sample,
            scale == Values.LINEAR
                ? "is beyond ±1e100. Correct it, or use smaller units."
                : "is beyond ±30, too far for a logarithm. If the table holds intensities or"
                    + " counts, use --values linear.");
      } else {
        row[sample] = scale.toLinear(value);
        hasValue.set(sample);
      }
    }
    return complete;
  }
}
