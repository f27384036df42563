package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.ColumnNames;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * The layout of a Pajek, GML or GraphML file. Such a file is parsed whole, since its edges refer to
 * vertices declared elsewhere in it. It is parsed twice: once to validate it when the input is
 * planned, and once by the worker that loads it.
 */
public record WholeFileLayout(
    Format kind,
    DeclaredDirection direction,
    List<String> notes,
    boolean hasWeights,
    ParseOptions parseOptions)
    implements FileLayout {
  static final long MAX_BYTES = 1L << 30;

  /**
   * Which edge attributes to read, and whether to skip bad lines. An empty attribute name selects
   * the usual names.
   */
  record ParseOptions(
      WeightParser weights, String weight, boolean timed, String time, boolean skipsBadLines)
      implements Serializable {
    /**
     * The text of an edge's weight, given its attributes by lower-case name. Empty if it has none.
     */
    String weightIn(Map<String, String> values) {
      if (!weight.isEmpty()) {
        return values.getOrDefault(weight.toLowerCase(Locale.ROOT), "");
      }
      String value = values.getOrDefault("value", "");
      return values.getOrDefault(
          "weight", weights.used() || WeightParser.isNumber(value) ? value : "");
    }

    String timeIn(Map<String, String> values) {
      if (!timed || !time.isEmpty()) {
        return values.getOrDefault(time.toLowerCase(Locale.ROOT), "");
      }
      return values.keySet().stream()
          .filter(ColumnNames::isTime)
          .findFirst()
          .map(values::get)
          .orElse("");
    }
  }

  public static WholeFileLayout detect(Format kind, TextFile file, ReadOptions options)
      throws IOException {
    if (file.textBytes() > MAX_BYTES) {
      throw new MalformedLineException(
          1,
          "this format is parsed in memory, up to a limit of 1 GiB. Save the graph as an edge"
              + " list.");
    }
    ParseOptions parseOptions =
        new ParseOptions(
            new WeightParser(options.weighted(), false),
            options.weight().orElse(""),
            options.timed(),
            options.time().orElse(""),
            options.skipBadLines());
    ParsedGraph graph = read(kind, file, parseOptions, new IdDecoder(file.encoding()));
    return new WholeFileLayout(
        kind, graph.direction(), graph.notes(), graph.hasWeights(), parseOptions);
  }

  private static ParsedGraph read(
      Format kind, TextFile file, ParseOptions parseOptions, IdDecoder idDecoder)
      throws IOException {
    ParsedGraph graph = new ParsedGraph(parseOptions);
    if (kind == Format.GRAPHML) {
      GraphMlReader.read(file, parseOptions, graph);
    } else {
      try (LineReader lines = file.lines(0, file.size())) {
        try {
          if (kind == Format.GML) {
            new GmlReader(lines, parseOptions, graph, idDecoder).read();
          } else {
            new PajekReader(file, lines, graph, idDecoder).read();
          }
        } catch (MalformedLineException e) {
          throw e.at(Math.max(1, lines.number()));
        } catch (IOException e) {
          throw file.unreadable(e, lines.number());
        }
      }
    }
    graph.checkEndpointsDeclared();
    return graph;
  }

  @Override
  public String format() {
    return switch (kind) {
      case GML -> "GML";
      case GRAPHML -> "GraphML";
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
    return read(kind, file, parseOptions, idDecoder).parser();
  }
}
