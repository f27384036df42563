package org.graphmine.formats.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.storage.NamedLocation;

/** Finds the files of a graph and the layout of each, and sees that they go together. */
final class Sources {
  private final ReadOptions options;
  private final InputFiles finder;
  private final List<Source> edges = new ArrayList<>();
  private final Map<String, TextFile> vertexFiles = new LinkedHashMap<>();

  Sources(List<NamedLocation> inputs, List<NamedLocation> vertices, ReadOptions options) {
    this.options = options;
    this.finder = new InputFiles(options);
    for (NamedLocation input : inputs) {
      addParts(finder.at(input));
      if (vertices.isEmpty()) {
        finder.verticesBeside(input).forEach(this::addVertices);
      }
    }
    vertices.forEach(input -> finder.at(input).forEach(this::addVertices));
    checkSides();
  }

  List<Source> ofEdges() {
    return edges;
  }

  /** The lists of vertices come first, so that a reader meets the vertices in their order. */
  List<Source> all() {
    List<Source> all = new ArrayList<>();
    Layout first = edges.isEmpty() ? null : edges.get(0).layout();
    for (TextFile file : vertexFiles.values()) {
      all.add(
          new Source(
              edges.size() + all.size(),
              file,
              Detection.vertices(file, options, first),
              options.skipBadLines()));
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
    Source headed = null;
    for (TextFile file : files) {
      if (file.name().endsWith(".v")) {
        addVertices(file);
        continue;
      }
      Layout layout = Detection.edges(file, options, headed == null ? null : headed.layout());
      Source source = new Source(edges.size(), file, layout, options.skipBadLines());
      edges.add(source);
      if (headed == null && !names(source).isEmpty()) {
        headed = source;
      } else if (headed != null
          && !names(source).isEmpty()
          && !names(source).equals(names(headed))) {
        throw new BadInputException(
            "%s: has other columns than %s. Name each file of edges itself, and a file of vertices with --vertices."
                .formatted(file.label(), headed.file().label()));
      }
    }
  }

  private static Set<String> names(Source source) {
    return source.layout() instanceof Table table
        ? table.rows().names().stream().map(ColumnNames::key).collect(Collectors.toSet())
        : Set.of();
  }

  private void checkSides() {
    for (Source source : edges) {
      if (source.layout().numbering().twoSided()
          && !edges.stream()
              .allMatch(
                  other -> other.layout().numbering().twoSided() || other.file().size() == 0)) {
        throw new BadInputException(
            source.file().label()
                + ": holds a graph with two sides, and another input does not say so. Join them"
                + " into one file, or run them apart.");
      }
    }
  }

  /** A file that was cut into parts has its header in the first, so one file speaks for all. */
  boolean statedUndirected() {
    Map<Direction, String> firstToState = new EnumMap<>(Direction.class);
    for (Source source : edges) {
      firstToState.putIfAbsent(source.layout().direction(), source.file().label());
    }
    String undirected = firstToState.get(Direction.UNDIRECTED);
    String directed = firstToState.get(Direction.DIRECTED);
    if (undirected != null && directed != null) {
      throw new BadInputException(
          "%s: says that the graph is undirected, and %s that it is directed. Add --undirected, or run them apart."
              .formatted(undirected, directed));
    }
    return undirected != null;
  }
}
