package org.graphmine.formats.read;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Tells the format of a file, by its content first and its name second, and finds its layout. */
final class Detection {
  private Detection() {}

  /** Takes the layout of the part before, if the file is one of several in a folder or archive. */
  static Layout edges(TextFile file, ReadOptions options, @Nullable Layout earlier) {
    return looking(
        file,
        head -> {
          Format format = options.format().isPresent() ? options.format().get() : formatOf(head);
          refuseWhatIsMissing(format, head, options);
          return switch (format) {
            case EDGE_LIST, CSV, TSV ->
                new Tables(head, options)
                    .table(earlier instanceof Table table ? table.rows().names() : List.of());
            case ADJACENCY -> AdjacencyList.sniff(head, options);
            case METIS -> Metis.sniff(head, options);
            case MATRIX_MARKET -> MatrixMarket.sniff(head, options);
            case DIMACS -> Dimacs.sniff(head, options);
            case GIRAPH_JSON -> new GiraphJson(new Weights(options.weighted(), false));
            case PAJEK, GML, GRAPHML -> Document.sniff(format, file, options);
          };
        });
  }

  static Layout vertices(TextFile file, ReadOptions options, @Nullable Layout edges) {
    return looking(
        file,
        head ->
            VertexList.sniff(
                head,
                edges instanceof Table table ? table.rows().separator() : Cells.BLANKS,
                options));
  }

  private interface Look {
    Layout at(Head head) throws IOException;
  }

  private static Layout looking(TextFile file, Look look) {
    try {
      return look.at(Head.of(file));
    } catch (MalformedLine e) {
      throw e.in(file, 1);
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    }
  }

  private static Format formatOf(Head head) throws IOException {
    String name = head.file().name();
    if (MatrixMarket.banner(head).isPresent()
        || (name.endsWith(".mtx") && MatrixMarket.startsWithSize(head))) {
      return Format.MATRIX_MARKET;
    }
    if (!head.data().isEmpty() && !Character.isDigit(head.first().text().charAt(0))) {
      Optional<Format> marked = markedFormat(head);
      if (marked.isPresent()) {
        return marked.get();
      }
    }
    if (name.endsWith(".adj") || name.endsWith(".adjlist")) {
      return Format.ADJACENCY;
    }
    return Metis.matches(head, name.endsWith(".graph") || name.endsWith(".metis"))
        ? Format.METIS
        : Format.EDGE_LIST;
  }

  /** The formats that a word or a sign at the top gives away. */
  private static Optional<Format> markedFormat(Head head) throws IOException {
    String first = Ascii.truncate(head.first().text(), 1000, "").toLowerCase(Locale.ROOT);
    if (first.matches("<(\\?xml|!doctype|!--|html|graphml|gexf).*")) {
      if (head.data().stream().anyMatch(line -> line.text().contains("<graphml"))) {
        return Optional.of(Format.GRAPHML);
      }
      throw foreign(head, "a web page, or XML other than GraphML");
    }
    if (GiraphJson.matches(head)) {
      return Optional.of(Format.GIRAPH_JSON);
    }
    if (first.matches("[{\\[]|\\[?\\s*\\{\\s*\".*|\\[\\s*[\\[(].*|\\[[^\\]]*,[^\\]]*\\],?")) {
      throw foreign(head, "JSON other than Giraph's");
    }
    if (first.matches(
        "(strict\\s+)?(di)?graph\\b.*\\{.*|(strict\\s+)?digraph|nodedef>.*|dl\\s+n\\s*=.*|version"
            + " https://git-lfs.*")) {
      throw foreign(head, "DOT, GDF, DL or a pointer of Git LFS");
    }
    if (Pajek.matches(head)) {
      return Optional.of(Format.PAJEK);
    }
    if (Gml.matches(head)) {
      return Optional.of(Format.GML);
    }
    return Dimacs.matches(head) ? Optional.of(Format.DIMACS) : Optional.empty();
  }

  private static MalformedLine foreign(Head head, String what) {
    return new MalformedLine(
        head.first().number(),
        "this looks like %s, which cannot be read. Export the graph as CSV or GraphML, or name its --format."
            .formatted(what));
  }

  private static void refuseWhatIsMissing(Format format, Head head, ReadOptions options) {
    if (format == Format.EDGE_LIST
        || format == Format.CSV
        || format == Format.TSV
        || head.data().isEmpty()) {
      return;
    }
    long line = head.first().number();
    boolean hasAttributes = format == Format.GML || format == Format.GRAPHML;
    if (options.source().isPresent()
        || options.target().isPresent()
        || (options.weight().isPresent() && !hasAttributes)) {
      throw new MalformedLine(
          line,
          "the format '%s' has no columns to choose. Leave out --source, --target and --weight."
              .formatted(format));
    }
    if (options.timed() && !hasAttributes) {
      throw Times.missing(line);
    }
    if (options.weighted() && format == Format.ADJACENCY) {
      throw Weights.missing(line);
    }
  }
}
