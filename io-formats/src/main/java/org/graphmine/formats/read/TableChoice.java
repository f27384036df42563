package org.graphmine.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.read.text.TextFileFinder;
import org.graphmine.formats.read.xlsx.Sheet;
import org.graphmine.formats.storage.Location;

/** Chooses the edge tables and the node tables among the files and sheets of one input. */
final class TableChoice {
  private final ReadOptions options;
  private final List<TextFile> edges = new ArrayList<>();
  private final List<TextFile> nodes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private TableChoice(ReadOptions options) {
    this.options = options;
  }

  /** Chooses among the files that were found at the input with this label. */
  static TableChoice of(String label, List<TextFile> files, ReadOptions options) {
    TableChoice choice = new TableChoice(options);
    for (List<TextFile> sheets : bySheetsOfOneFile(files)) {
      if (sheets.size() == 1) {
        choice.edges.add(sheets.get(0));
      } else {
        choice.chooseSheets(sheets);
      }
    }
    // Numbered parts are all of one kind, so their headers need not be read twice.
    if (choice.edges.size() == 2 || (files.size() > 2 && TextFileFinder.kinds(choice.edges) > 1)) {
      choice.separateNodeTables(label);
    }
    TextFileFinder.checkOneGraphPerArchive(choice.edges);
    return choice;
  }

  /** The files of an input that lists vertices, with one sheet of each workbook. */
  static List<TextFile> ofVertices(List<TextFile> files, ReadOptions options) {
    List<TextFile> chosen = new ArrayList<>();
    for (List<TextFile> sheets : bySheetsOfOneFile(files)) {
      List<TextFile> named =
          sheets.size() == 1
              ? sheets
              : files(matching(clues(sheets, options), TableClues::namedNodes));
      if (named.size() != 1) {
        throw severalSheets(sheets, "Name the sheet of the vertices 'Nodes', or save it as CSV.");
      }
      chosen.addAll(named);
    }
    TextFileFinder.checkOneGraphPerArchive(chosen);
    return chosen;
  }

  List<TextFile> edges() {
    return edges;
  }

  List<TextFile> nodes() {
    return nodes;
  }

  List<String> notes() {
    return notes;
  }

  private void chooseSheets(List<TextFile> sheets) {
    List<TableClues> all = clues(sheets, options);
    List<TableClues> candidates = matching(all, TableClues::hasEndpoints);
    if (candidates.size() != 1) {
      candidates = matching(candidates.isEmpty() ? all : candidates, TableClues::namedEdges);
    }
    if (candidates.size() != 1) {
      throw severalSheets(sheets, "Name the sheet of the edges with --sheet.");
    }
    TableClues edgeSheet = candidates.get(0);
    edges.add(edgeSheet.file());
    // Among many sheets, one with a column of ids may be about anything.
    nodes.addAll(
        files(
            matching(
                all,
                sheet ->
                    sheet.listsVerticesOf(edgeSheet) && (sheet.namedNodes() || all.size() == 2))));
    List<TextFile> skipped = new ArrayList<>(sheets);
    skipped.remove(edgeSheet.file());
    skipped.removeAll(nodes);
    notes.add(
        "edges were read from the sheet '%s'%s; --sheet selects another"
            .formatted(
                edgeSheet.file().member(),
                skipped.isEmpty() ? "" : ", and not from " + sheetNames(skipped)));
  }

  private void separateNodeTables(String label) {
    List<TableClues> all =
        edges.stream()
            .filter(file -> !file.name().endsWith(".v"))
            .map(file -> TableClues.of(file, nameWithin(label, file), options))
            .toList();
    List<TableClues> edgeTables =
        matching(all, table -> table.hasEndpoints() || table.namedEdges());
    List<TextFile> found =
        files(matching(all, table -> edgeTables.stream().anyMatch(table::listsVerticesOf)));
    // The ids of two node tables may mean different things, as those of users and films do.
    if (TextFileFinder.kinds(found) == 1) {
      nodes.addAll(found);
      edges.removeAll(found);
    }
  }

  /** The matches of a glob do not start with its label. */
  private static String nameWithin(String label, TextFile file) {
    String path = file.label();
    return path.substring(path.startsWith(label) ? label.length() : path.lastIndexOf('/') + 1);
  }

  /** The sheets of each workbook together, and every other file alone. */
  private static List<List<TextFile>> bySheetsOfOneFile(List<TextFile> files) {
    List<List<TextFile>> groups = new ArrayList<>();
    Location workbook = null;
    for (TextFile file : files) {
      if (file.table() == null || !file.location().equals(workbook)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(file);
      workbook = file.location();
    }
    return groups;
  }

  private static List<TableClues> clues(List<TextFile> sheets, ReadOptions options) {
    return sheets.stream().map(sheet -> TableClues.of(sheet, sheet.member(), options)).toList();
  }

  private static List<TableClues> matching(List<TableClues> tables, Predicate<TableClues> test) {
    return tables.stream().filter(test).toList();
  }

  private static List<TextFile> files(List<TableClues> tables) {
    return tables.stream().map(TableClues::file).toList();
  }

  private static BadInputException severalSheets(List<TextFile> sheets, String remedy) {
    return new BadInputException(
        "%s: has several sheets with data: %s. %s"
            .formatted(sheets.get(0).containerLabel(), sheetNames(sheets), remedy));
  }

  private static String sheetNames(List<TextFile> sheets) {
    return Sheet.quote(sheets.stream().map(TextFile::member).toList());
  }
}
