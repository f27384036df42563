package org.graphmine.tumours.tree;

import static org.graphmine.formats.read.text.MalformedLineException.quote;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.tumours.table.LabTable;
import org.graphmine.tumours.tree.EventTable.Event;

/** Reads a 0/1 table of samples by events, or a MAF (mutation annotation format) file. */
final class EventReader {
  private static final String GENE = "Hugo_Symbol";
  private static final String BARCODE = "Tumor_Sample_Barcode";
  private static final String ROOT_IS_TAKEN =
      "an event is called 'root', which is the name of the tree's start. Rename it.";

  private EventReader() {}

  static EventTable read(Path file) {
    try (LabTable table = LabTable.open(file)) {
      return table.column(GENE) >= 0 ? readMaf(table) : readZeroOne(table);
    }
  }

  private static EventTable readZeroOne(LabTable table) {
    int nameColumn = hasRowNumbers(table) ? 1 : 0;
    List<String> names = table.distinctNames(nameColumn + 1, "event");
    if (names.isEmpty()) {
      throw table.headerError("there are no events. Give each a column after the sample's name.");
    }
    if (names.contains(EventTable.ROOT)) {
      throw table.headerError(ROOT_IS_TAKEN);
    }
    List<Event> events = names.stream().map(name -> new Event(name, new BitSet())).toList();
    Map<String, Long> lineOfSample = new LinkedHashMap<>();
    for (int sample = 0; table.next(); sample++) {
      String name = table.text(nameColumn);
      if (name.isEmpty()) {
        throw table.error("the sample has no name. Give it one, or remove the row.");
      }
      Long earlier = lineOfSample.put(name, table.line());
      if (earlier != null) {
        throw table.error(
            "the sample %s is repeated from line %d. Give each sample one row, which starts with its name."
                .formatted(quote(name), earlier));
      }
      for (int event = 0; event < events.size(); event++) {
        if (isPresent(table, nameColumn + 1 + event)) {
          events.get(event).samples().set(sample);
        }
      }
    }
    return new EventTable(table.label(), List.copyOf(lineOfSample.keySet()), events);
  }

  /** R and pandas number the rows in a column without a name, before that of the samples. */
  private static boolean hasRowNumbers(LabTable table) {
    if (table.header().size() < 3 || !table.header().get(0).isEmpty() || !table.isNumber(0)) {
      return false;
    }
    return table.header().get(1).matches("(?i)(sample|patient|case|tumou?r)?[ ._]?(id|name)?")
        || !(table.isMissing(1) || table.isNumber(1) || table.text(1).matches("(?i)true|false"));
  }

  private static boolean isPresent(LabTable table, int column) {
    if (table.isNumber(column)) {
      double value = table.number(column);
      if (value == 0 || value == 1) {
        return value == 1;
      }
    } else if (table.text(column).equalsIgnoreCase("true")) {
      return true;
    } else if (table.text(column).equalsIgnoreCase("false")) {
      return false;
    }
    throw table.cellError(
        column,
        table.isMissing(column)
            ? "is not 0 or 1. Write 0 if the event is absent; if that is unknown, remove the sample"
                + " or the event."
            : "is not 0 or 1. Write 1 if the sample has the event and 0 if not, and remove columns"
                + " that are not events.");
  }

  private static EventTable readMaf(LabTable table) {
    int geneColumn = table.column(GENE);
    int sampleColumn = table.column(BARCODE);
    int classColumn = table.column("Variant_Classification");
    if (sampleColumn < 0) {
      throw table.headerError(
          "a MAF needs the column %s beside %s. If each row is a gene and each column a sample, transpose the table."
              .formatted(BARCODE, GENE));
    }
    Map<String, Integer> samples = new LinkedHashMap<>();
    Map<String, Event> genes = new LinkedHashMap<>();
    while (table.next()) {
      String gene = table.text(geneColumn);
      if (gene.equalsIgnoreCase(GENE)) {
        // Files that were joined keep their headers.
        continue;
      }
      if (table.isMissing(sampleColumn)) {
        throw table.error("the " + BARCODE + " is missing. Name the sample, or remove the row.");
      }
      if (gene.equals(EventTable.ROOT)) {
        throw table.error(ROOT_IS_TAKEN);
      }
      int sample = samples.computeIfAbsent(table.text(sampleColumn), name -> samples.size());
      boolean silent = classColumn >= 0 && table.text(classColumn).equalsIgnoreCase("Silent");
      if (!silent && !table.isMissing(geneColumn)) {
        genes.computeIfAbsent(gene, name -> new Event(name, new BitSet())).samples().set(sample);
      }
    }
    return new EventTable(
        table.label(), List.copyOf(samples.keySet()), List.copyOf(genes.values()));
  }
}
