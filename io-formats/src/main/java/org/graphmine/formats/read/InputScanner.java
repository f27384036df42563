package org.graphmine.formats.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.table.TableLayout;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.read.text.TextFileFinder;
import org.graphmine.formats.storage.NamedLocation;

/** Finds the files of a graph, detects the layout of each, and checks that they are consistent. */
final class InputScanner {
  /** So many edges are compared with a node table. */
  private static final int SAMPLED_EDGES = 1000;

  private final ReadOptions options;
  private final TextFileFinder finder;
  private final List<InputFile> edges = new ArrayList<>();
  private final Map<String, TextFile> vertexFiles = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** The vertex files that were recognised among the inputs, and not given as such. */
  private final List<TextFile> nodeTables = new ArrayList<>();

  InputScanner(List<NamedLocation> inputs, List<NamedLocation> vertices, ReadOptions options) {
    this.options = options;
    this.finder = new TextFileFinder(options);
    for (NamedLocation input : inputs) {
      TableChoice choice =
          TableChoice.of(input.label(), finder.find(input, options.sheet()), options);
      notes.addAll(choice.notes());
      addParts(choice.edges());
      choice.nodes().forEach(this::addVertices);
      nodeTables.addAll(choice.nodes());
      if (vertices.isEmpty()) {
        finder.verticesBeside(input).forEach(this::addVertices);
      }
    }
    for (NamedLocation input : vertices) {
      TableChoice.ofVertices(finder.find(input, Optional.empty()), options)
          .forEach(this::addVertices);
    }
    checkOptionsFitFiles();
    checkAllOrNoneBipartite();
  }

  List<InputFile> edgeFiles() {
    return edges;
  }

  /** The lists of vertices come first, so that a reader sees the vertices in the listed order. */
  List<InputFile> all() {
    List<InputFile> all = new ArrayList<>();
    FileLayout first = edges.isEmpty() ? null : edges.get(0).layout();
    for (TextFile file : vertexFiles.values()) {
      all.add(
          new InputFile(
              edges.size() + all.size(),
              file,
              FormatDetector.detectVertexLayout(file, file.adapt(options), first),
              options));
    }
    if (!nodeTables.isEmpty()) {
      checkSharesIds(all.stream().filter(input -> nodeTables.contains(input.file())).toList());
    }
    all.addAll(edges);
    return all;
  }

  List<String> notes() {
    Set<String> all = new LinkedHashSet<>(finder.notes());
    all.addAll(notes);
    return List.copyOf(all);
  }

  private void addNotesOf(TextFile file) {
    if (file.table() != null) {
      notes.addAll(file.table().notes());
    }
  }

  /** Refuses a node table whose ids are not those of the edges, which may use its labels. */
  private void checkSharesIds(List<InputFile> tables) {
    Set<String> ends = new HashSet<>();
    for (InputFile input : edges) {
      if (ends.isEmpty()) {
        try (EdgeCursor cursor = Split.whole(input).open()) {
          for (int edge = 0; edge < SAMPLED_EDGES && cursor.next(); edge++) {
            ends.add(cursor.source().toString());
            ends.add((cursor.isArc() ? cursor.target() : cursor.source()).toString());
          }
        }
      }
    }
    for (InputFile table : tables) {
      try (EdgeCursor cursor = Split.whole(table).open()) {
        while (cursor.next()) {
          if (ends.isEmpty() || ends.contains(cursor.source().toString())) {
            return;
          }
        }
      }
    }
    TextFile first = tables.get(0).file();
    boolean isSheet = first.table() != null && !first.member().isEmpty();
    if (tables.stream().anyMatch(table -> !Split.whole(table).isEmpty())) {
      throw new BadInputException(
          "%s: seems to list the vertices, but the first edges use none of its ids. %s"
              .formatted(
                  first.label(),
                  isSheet
                      ? "Name the sheet of the edges with --sheet."
                      : "Give only the file of the edges."));
    }
  }

  private void checkOptionsFitFiles() {
    Format named = options.format().orElse(null);
    boolean hasWorkbook = false;
    for (InputFile input : edges) {
      TextFile file = input.file();
      Format found = file.table() == null ? null : file.table().format();
      hasWorkbook |= found == Format.XLSX;
      if ((named == Format.PARQUET || named == Format.XLSX) && named != found && file.size() > 0) {
        throw new BadInputException(
            "%s: is not in the format '%s'. Leave out --format.".formatted(file.label(), named));
      }
    }
    if (options.sheet().isPresent() && !hasWorkbook && !edges.isEmpty()) {
      throw new BadInputException(
          edges.get(0).file().label() + ": is not a workbook. Leave out --sheet.");
    }
  }

  private void addVertices(TextFile file) {
    addNotesOf(file);
    vertexFiles.putIfAbsent(file.label(), file);
  }

  private void addParts(List<TextFile> files) {
    PartLayouts layouts = new PartLayouts(options);
    InputFile firstWithHeader = null;
    for (TextFile file : files) {
      if (file.name().endsWith(".v")) {
        addVertices(file);
        continue;
      }
      addNotesOf(file);
      FileLayout layout =
          layouts.detect(file, firstWithHeader == null ? null : firstWithHeader.layout());
      InputFile input = new InputFile(edges.size(), file, layout, options);
      edges.add(input);
      if (firstWithHeader == null && !columnNames(input).isEmpty()) {
        firstWithHeader = input;
      } else if (firstWithHeader != null
          && !columnNames(input).isEmpty()
          && !columnNames(input).equals(columnNames(firstWithHeader))) {
        throw new BadInputException(
            "%s: has different columns from %s. Give each file of edges separately, and a file of vertices with --vertices."
                .formatted(file.label(), firstWithHeader.file().label()));
      }
    }
  }

  private static Set<String> columnNames(InputFile input) {
    return input.layout() instanceof TableLayout table ? table.normalizedColumnNames() : Set.of();
  }

  private void checkAllOrNoneBipartite() {
    for (InputFile input : edges) {
      if (input.layout().declaredCounts().bipartite()
          && !edges.stream()
              .allMatch(
                  other ->
                      other.layout().declaredCounts().bipartite() || other.file().size() == 0)) {
        throw new BadInputException(
            input.file().label()
                + ": declares a bipartite graph, and another input does not. Join them into one"
                + " file, or run them separately.");
      }
    }
  }

  /**
   * Whether any file declares the graph undirected. One is enough, since only the first part of a
   * divided file has the header.
   */
  boolean declaredUndirected() {
    Map<DeclaredDirection, String> firstToDeclare = new EnumMap<>(DeclaredDirection.class);
    for (InputFile input : edges) {
      firstToDeclare.putIfAbsent(input.layout().direction(), input.file().label());
    }
    String undirected = firstToDeclare.get(DeclaredDirection.UNDIRECTED);
    String directed = firstToDeclare.get(DeclaredDirection.DIRECTED);
    if (undirected != null && directed != null) {
      throw new BadInputException(
          "%s: says that the graph is undirected, and %s that it is directed. Add --undirected, or run them separately."
              .formatted(undirected, directed));
    }
    return undirected != null;
  }
}
