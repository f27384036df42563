package org.graphmine.formats.read.wholefile;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * The layout of a file that is parsed whole, since its edges refer to vertices or defaults declared
 * elsewhere in it. It is parsed to validate it when the input is planned, and again by the worker
 * that loads it.
 */
public record WholeFileLayout(
    DeclaredDirection direction, List<String> notes, boolean hasWeights, ParseOptions parseOptions)
    implements FileLayout {
  public static WholeFileLayout detect(Format format, TextFile file, ReadOptions options)
      throws IOException {
    WholeFileLimits.checkFileSize(file);
    try {
      return of(read(file, ParseOptions.of(format, options), new IdDecoder(file.encoding())));
    } catch (OutOfMemoryError e) {
      // All that the parser allocated is unreachable by now.
      throw new MalformedLineException(
          1,
          "this format is parsed in memory, and the file needs more than the limit of %d MiB of heap. Save the graph as an edge list, or run where Java has more memory."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  private static WholeFileLayout of(ParsedGraph graph) {
    return new WholeFileLayout(
        graph.direction(), graph.notes(), graph.values().hasWeights(), graph.options());
  }

  private static ParsedGraph read(TextFile file, ParseOptions options, IdDecoder idDecoder)
      throws IOException {
    ParsedGraph graph = new ParsedGraph(options);
    if (options.format() == Format.PAJEK || options.format() == Format.SIF) {
      try (LineReader lines = file.lines(0, file.size())) {
        run(
            options.format() == Format.PAJEK
                ? new PajekReader(file, lines, graph, idDecoder)
                : new SifReader(file, lines, graph, idDecoder),
            file);
      }
    } else {
      try (InputStream in = WholeFileLimits.openText(file)) {
        run(
            switch (options.format()) {
              case GML -> new GmlReader(new ByteScanner(in, idDecoder), graph);
              case DOT -> new DotReader(new DotTokenizer(new ByteScanner(in, idDecoder)), graph);
              case GRAPHML -> new GraphMlReader(new XmlElements(in, file.encoding()), graph);
              case GEXF -> new GexfReader(new XmlElements(in, file.encoding()), graph);
              case NODE_LINK -> new NodeLinkReader(in, graph);
              default -> throw new IllegalArgumentException(options.format().toString());
            },
            file);
      }
    }
    graph.validate();
    return graph;
  }

  private static void run(GraphReader reader, TextFile file) {
    try {
      reader.read();
    } catch (MalformedLineException e) {
      throw e.at(Math.max(1, reader.line()));
    } catch (CharConversionException e) {
      throw new MalformedLineException(
          Math.max(1, reader.line()),
          "from about here the text is not in the expected encoding. Name the file's --encoding,"
              + " or save it as UTF-8.");
    } catch (IOException e) {
      throw file.unreadable(e, reader.line());
    }
  }

  @Override
  public String format() {
    return switch (parseOptions.format()) {
      case GML -> "GML";
      case GRAPHML -> "GraphML";
      case GEXF -> "GEXF";
      case DOT -> "DOT";
      case NODE_LINK -> "node-link JSON";
      case SIF -> "SIF";
      default -> "Pajek";
    };
  }

  @Override
  public boolean isSplittable() {
    return false;
  }

  @Override
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder)
      throws IOException {
    return read(file, parseOptions, idDecoder).parser();
  }
}
