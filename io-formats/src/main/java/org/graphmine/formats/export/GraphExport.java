package org.graphmine.formats.export;

import com.ctc.wstx.stax.WstxOutputFactory;
import com.google.common.base.CharMatcher;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMaps;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.graphmine.formats.ExportFormat;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.StoredResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvReader;
import org.graphmine.formats.storage.Location;

/**
 * Adds the graph to a result folder, with the columns of {@code vertices.tsv} as attributes of its
 * vertices. It reads the input again, and holds the ids and the distinct edges in memory.
 */
public final class GraphExport {
  private static final int SMALL_IDS = 1 << 24;

  /** XML 1.0 cannot hold these, even as references. */
  private static final CharMatcher NOT_IN_XML =
      CharMatcher.inRange('\0', (char) 0x1f)
          .and(CharMatcher.noneOf("\t\n\r"))
          .or(CharMatcher.inRange((char) 0xfffe, (char) 0xffff));

  private final ResultView result;
  private final List<String> columns;
  private final IdDictionary vertices = new IdDictionary(SMALL_IDS);
  private final Attribute.Type[] types;

  private GraphExport(ResultView result, List<String> columns) {
    this.result = result;
    this.columns = columns;
    this.types = new Attribute.Type[columns.size()];
    Arrays.setAll(
        types,
        at -> ResultTable.holdsIds(columns.get(at)) ? Attribute.Type.STRING : Attribute.Type.LONG);
  }

  /**
   * Writes the file into a folder, which need not have a table of vertices.
   *
   * @param leastWeights whether a repeated edge gets its least weight instead of the sum
   */
  public static void write(
      InputPlan input, Location folder, ExportFormat format, boolean leastWeights)
      throws IOException {
    GraphExport export =
        new GraphExport(ResultView.inFolder(new Summary(), folder), columnsIn(folder));
    export.forEachRow(export::inspect);
    int rows = export.vertices.size();
    Long2DoubleMap edges =
        DistinctEdges.read(input, export.vertices, leastWeights ? Math::min : Double::sum);
    try (OutputStream out = folder.resolve(format.fileName()).create()) {
      XmlGraphWriter writer = export.newWriter(format, out);
      writer.start(!input.undirected(), input.weighted());
      export.writeVertices(rows, writer);
      writeEdges(edges, input.weighted(), writer);
      writer.end();
    } catch (XMLStreamException e) {
      throw asIoException(e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<String> columnsIn(Location folder) throws IOException {
    Location table = folder.resolve(PendingResult.VERTICES);
    if (!table.exists()) {
      return List.of();
    }
    try (TsvReader header = new TsvReader(StoredResult.tableFiles(table).get(0).open(0))) {
      header.next();
      return IntStream.range(0, header.cells()).mapToObj(header::text).toList();
    }
  }

  private void forEachRow(Consumer<List<String>> action) {
    if (!columns.isEmpty()) {
      result.forEachRow(PendingResult.VERTICES, columns, action);
    }
  }

  private void inspect(List<String> row) {
    vertices.intern(VertexId.of(row.get(0)));
    Arrays.setAll(types, at -> types[at].widenedFor(row.get(at)));
  }

  private XmlGraphWriter newWriter(ExportFormat format, OutputStream out)
      throws XMLStreamException {
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(new Attribute("name", Attribute.Type.STRING));
    for (int at = 1; at < columns.size(); at++) {
      attributes.add(new Attribute(columns.get(at), types[at]));
    }
    // The JDK's writer does not escape line breaks in attributes, which a reader turns into spaces.
    XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    return switch (format) {
      case GRAPHML -> new GraphMlWriter(xml, attributes);
      case GEXF -> new GexfWriter(xml, attributes);
    };
  }

  /** Those with a row come first. */
  private void writeVertices(int rows, XmlGraphWriter writer) {
    forEachRow(row -> writeVertex(vertices.find(VertexId.of(row.get(0))), row, writer));
    for (int vertex = rows; vertex < vertices.size(); vertex++) {
      writeVertex(vertex, List.of(vertices.ids().get(vertex, new VertexId()).toString()), writer);
    }
  }

  private static void writeVertex(int index, List<String> values, XmlGraphWriter writer) {
    try {
      writer.vertex(index, values.stream().map(GraphExport::withoutControlCharacters).toList());
    } catch (XMLStreamException e) {
      throw new UncheckedIOException(asIoException(e));
    }
  }

  /** Spells out a character that XML cannot hold, as a backslash, u and four digits. */
  private static String withoutControlCharacters(String text) {
    if (NOT_IN_XML.matchesNoneOf(text)) {
      return text;
    }
    return text.chars()
        .mapToObj(
            unit ->
                NOT_IN_XML.matches((char) unit)
                    ? "\\u%04x".formatted(unit)
                    : String.valueOf((char) unit))
        .collect(Collectors.joining());
  }

  private static void writeEdges(Long2DoubleMap edges, boolean weighted, XmlGraphWriter writer)
      throws XMLStreamException {
    writer.startEdges();
    long index = 0;
    for (Long2DoubleMap.Entry edge : Long2DoubleMaps.fastIterable(edges)) {
      writer.edge(
          index++,
          DistinctEdges.source(edge.getLongKey()),
          DistinctEdges.target(edge.getLongKey()),
          weighted ? OptionalDouble.of(edge.getDoubleValue()) : OptionalDouble.empty());
    }
  }

  private static IOException asIoException(XMLStreamException fault) {
    return fault.getCause() instanceof IOException cause ? cause : new IOException(fault);
  }
}
