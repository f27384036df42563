package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;

/**
 * A graph in a format that has to be read whole, since its edges refer to vertices that are
 * described elsewhere in the file. The plan reads it once to judge it, and one worker again.
 */
record Document(Format kind, Direction direction, List<String> notes, Wanted wanted)
    implements Layout {
  static final long MAX_BYTES = 1L << 30;

  /** The attributes of an edge that are to be read. An empty name means a usual one. */
  record Wanted(Weights weights, String weight, boolean timed, String time, boolean skipsBadLines)
      implements Serializable {
    /** Takes an edge's attributes by their names in lower case. */
    String weightIn(Map<String, String> values) {
      if (!weight.isEmpty()) {
        return values.getOrDefault(weight.toLowerCase(Locale.ROOT), "");
      }
      return values.getOrDefault("weight", weights.used() ? values.getOrDefault("value", "") : "");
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

  static Document sniff(Format kind, TextFile file, ReadOptions options) throws IOException {
    if (file.textBytes() > MAX_BYTES) {
      throw new MalformedLine(
          1,
          "this format is read whole, up to a limit of 1 GiB. Save the graph as a list of edges.");
    }
    Wanted wanted =
        new Wanted(
            new Weights(options.weighted(), false),
            options.weight().orElse(""),
            options.timed(),
            options.time().orElse(""),
            options.skipBadLines());
    ListedGraph graph = read(kind, file, wanted, new Ids(file.encoding()));
    return new Document(kind, graph.direction(), graph.notes(), wanted);
  }

  private static ListedGraph read(Format kind, TextFile file, Wanted wanted, Ids ids)
      throws IOException {
    ListedGraph graph = new ListedGraph(wanted);
    if (kind == Format.GRAPHML) {
      GraphMl.read(file, wanted, graph);
    } else {
      try (Lines lines = file.lines(0, file.size())) {
        try {
          if (kind == Format.GML) {
            new Gml(lines, wanted, graph, ids).read();
          } else {
            new Pajek(file, lines, graph, ids).read();
          }
        } catch (MalformedLine e) {
          throw e.at(Math.max(1, lines.number()));
        } catch (IOException e) {
          throw file.unreadable(e, lines.number());
        }
      }
    }
    graph.checkEnds();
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
  public EdgeParser parser(TextFile file, Lines lines, Ids ids) throws IOException {
    return read(kind, file, wanted, ids).parser();
  }
}
