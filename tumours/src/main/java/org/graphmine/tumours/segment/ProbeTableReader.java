package org.graphmine.tumours.segment;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;
import org.graphmine.tumours.segment.ProbeTable.Chromosome;
import org.graphmine.tumours.segment.ProbeTable.CnvkitColumns;
import org.graphmine.tumours.segment.ProbeTable.SampleColumn;
import org.graphmine.tumours.table.LabTable;
import org.graphmine.tumours.table.ProbeColumns;

/** Reads a probe table, or a CNVkit {@code .cnr}, which is known by its {@code log2} column. */
final class ProbeTableReader {
  private static final long NO_PLACE = -1;

  private final LabTable table;
  private final ProbeColumns columns;
  private final boolean cnvkit;
  private final int firstSample;
  private final int weightColumn;
  private final int geneColumn;
  private final List<String> names;
  private final List<DoubleArrayList> values;
  private final Map<String, IntArrayList> rowsByChromosome = new LinkedHashMap<>();
  private final LongArrayList starts = new LongArrayList();
  private final LongArrayList ends = new LongArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final List<String> genes = new ArrayList<>();
  private final Map<String, String> distinctGenes = new HashMap<>();

  /** The chromosome of the row before, and its rows. Those of a missing one are in no map. */
  private byte[] chromosome = new byte[0];

  private IntArrayList chromosomeRows = new IntArrayList();

  private ProbeTableReader(LabTable table, Path file) {
    this.table = table;
    columns = ProbeColumns.find(table.header()).orElseThrow(() -> missingColumn(table));
    cnvkit = table.column("log2") >= 0;
    firstSample = cnvkit ? table.column("log2") : columns.firstSample();
    weightColumn = table.column("weight");
    geneColumn = table.column("gene");
    names = cnvkit ? List.of(sampleName(file)) : table.distinctNames(firstSample, "sample");
    values = Stream.generate(DoubleArrayList::new).limit(names.size()).toList();
  }

  static ProbeTable read(Path file) {
    try (LabTable table = LabTable.open(file)) {
      ProbeTableReader reader = new ProbeTableReader(table, file);
      reader.checkSampleColumns();
      while (table.next()) {
        reader.readRow();
      }
      return reader.finish();
    }
  }

  private static BadInputException missingColumn(LabTable table) {
    boolean chromosome =
        ProbeColumns.indexOf(table.header(), ProbeColumns.CHROMOSOME_NAMES).isEmpty();
    List<String> names = chromosome ? ProbeColumns.CHROMOSOME_NAMES : ProbeColumns.POSITION_NAMES;
    return table.headerError(
        "the header has no %s column. Name it one of: %s."
            .formatted(names.get(0), String.join(", ", names)));
  }

  /** The file's name up to ".cnr", or else without its extensions. */
  private static String sampleName(Path file) {
    String name = String.valueOf(file.getFileName());
    int cnr = name.indexOf(".cnr");
    return cnr > 0 ? name.substring(0, cnr) : name.replaceFirst("(?<=.)(\\.[a-z][a-z2]+)+$", "");
  }

  private void checkSampleColumns() {
    if (names.isEmpty()) {
      throw table.headerError(
          "no sample follows the chromosome and the position. Put a column of log2 ratios for each"
              + " sample after them.");
    }
    if (cnvkit && table.column("probes") >= 0) {
      throw table.headerError(
          "the column 'probes' shows that the rows are segments already. Give the .cnr file.");
    }
    for (int column = firstSample; !cnvkit && column < table.header().size(); column++) {
      if (!table.isMissing(column) && table.text(column).matches("(?!Inf)\\p{L}.*")) {
        throw table.cellError(
            column,
            "is not a number. Correct it or, if the column is no sample, move it before the"
                + " chromosome.");
      }
    }
  }

  private void readRow() {
    long start = place(columns.position());
    long end = columns.end().isPresent() ? place(columns.end().getAsInt()) : start;
    if (start != NO_PLACE && end != NO_PLACE) {
      if (end < start) {
        throw table.error("the probe ends at %d, before its start. Correct it.".formatted(end));
      }
      rowsOfChromosome().add(starts.size());
    }
    starts.add(start);
    if (columns.end().isPresent()) {
      ends.add(end);
    }
    for (int sample = 0; sample < values.size(); sample++) {
      values.get(sample).add(table.number(firstSample + sample));
    }
    if (cnvkit) {
      weights.add(weightColumn < 0 ? 1 : table.number(weightColumn));
      String gene = geneColumn < 0 ? "" : table.text(geneColumn);
      genes.add(distinctGenes.computeIfAbsent(gene, same -> same));
    }
  }

  /** Arrays have control probes, and probes that are mapped nowhere. */
  private long place(int column) {
    return table.isNumber(column) || !table.isMissing(column)
        ? table.wholeNumber(column)
        : NO_PLACE;
  }

  private IntArrayList rowsOfChromosome() {
    int column = columns.chromosome();
    if (!table.cellEquals(column, chromosome)) {
      chromosome = table.bytes(column);
      chromosomeRows =
          table.isMissing(column)
              ? new IntArrayList()
              : rowsByChromosome.computeIfAbsent(table.text(column), name -> new IntArrayList());
    }
    return chromosomeRows;
  }

  private ProbeTable finish() {
    long[] positions = starts.toLongArray();
    List<Chromosome> chromosomes = new ArrayList<>();
    rowsByChromosome.forEach(
        (name, rows) -> {
          int[] sorted = rows.toIntArray();
          // Stable, and linear on rows that are in order already.
          IntArrays.mergeSort(sorted, (a, b) -> Long.compare(positions[a], positions[b]));
          chromosomes.add(new Chromosome(name, sorted));
        });
    List<SampleColumn> samples = new ArrayList<>();
    for (int sample = 0; sample < names.size(); sample++) {
      // Trimming one column at a time avoids a second copy of a wide table.
      values.get(sample).trim();
      samples.add(new SampleColumn(names.get(sample), values.get(sample).elements()));
    }
    return new ProbeTable(
        table.label(),
        table.headerLine(),
        chromosomes,
        positions,
        columns.end().isPresent() ? ends.toLongArray() : positions,
        samples,
        cnvkit ? new CnvkitColumns(weights.toDoubleArray(), genes) : null);
  }
}
