package org.graphmine.formats.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.table.TableLayout;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.read.text.TextFileFinder;
import org.graphmine.formats.storage.NamedLocation;

/** Finds the files of a graph, detects the layout of each, and checks that they are consistent. */
final class InputScanner {
  private final ReadOptions options;
  private final TextFileFinder finder;
  private final List<InputFile> edges = new ArrayList<>();
  private final Map<String, TextFile> vertexFiles = new LinkedHashMap<>();

  InputScanner(List<NamedLocation> inputs, List<NamedLocation> vertices, ReadOptions options) {
    this.options = options;
    this.finder = new TextFileFinder(options);
    for (NamedLocation input : inputs) {
      addParts(finder.find(input));
      if (vertices.isEmpty()) {
        finder.verticesBeside(input).forEach(this::addVertices);
      }
    }
    vertices.forEach(input -> finder.find(input).forEach(this::addVertices));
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
              FormatDetector.detectVertexLayout(file, options, first),
              options));
    }
    all.addAll(edges);
    return all;
  }

  List<String> notes() {
    return finder.notes();
  }

  private void addVertices(TextFile file) {
    vertexFiles.putIfAbsent(file.label(), file);
  }

  private void addParts(List<TextFile> files) {
    InputFile firstWithHeader = null;
    for (TextFile file : files) {
      if (file.name().endsWith(".v")) {
        addVertices(file);
        continue;
      }
      FileLayout layout =
          FormatDetector.detectEdgeLayout(
              file, options, firstWithHeader == null ? null : firstWithHeader.layout());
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
