package org.graphmine.formats.read;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.text.ArchiveFormat;
import org.graphmine.formats.read.text.Compression;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.TextEncoding;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.storage.MemoryFile;

/**
 * A graph that a program builds in memory, edge by edge. Internal.
 *
 * <p>It is stored as lines of text, so that it is split, read and sent to workers like any file. A
 * line has one id, or two ids and a weight, with tabs between. No format detection applies: a
 * backslash escapes the tabs, line breaks and backslashes of a name, and every other byte belongs
 * to the name.
 */
public final class EdgeBuffer {
  private static final String LABEL = "the graph in memory";
  private static final String SPECIAL = "\t\n\r\\";
  private static final String ESCAPED = "tnr\\";

  private final MemoryFile file = new MemoryFile(LABEL);
  private final OutputStream out = new FastBufferedOutputStream(file.create());
  private final boolean directed;

  public EdgeBuffer(boolean directed) {
    this.directed = directed;
  }

  public void addVertex(String id) {
    addLine(escape(id));
  }

  public void addEdge(String source, String target) {
    addLine(escape(source) + '\t' + escape(target));
  }

  /** Refuses a weight that is negative or not finite. */
  public void addEdge(String source, String target, double weight) {
    checkArgument(
        weight >= 0 && Double.isFinite(weight),
        "the edge from %s to %s has the weight %s, but a weight must be finite and not negative",
        source,
        target,
        weight);
    addLine(escape(source) + '\t' + escape(target) + '\t' + weight);
  }

  private static String escape(String id) {
    StringBuilder text = new StringBuilder(id.length());
    for (int at = 0; at < id.length(); at++) {
      int special = SPECIAL.indexOf(id.charAt(at));
      if (special < 0) {
        text.append(id.charAt(at));
      } else {
        text.append('\\').append(ESCAPED.charAt(special));
      }
    }
    return text.toString();
  }

  private void addLine(String line) {
    try {
      out.write((line + '\n').getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The plan for reading the graph. Nothing may be added afterwards.
   *
   * @throws BadInputException if the graph is empty, or times are asked for
   */
  public InputPlan plan(ReadOptions options) {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (file.size() == 0) {
      throw new BadInputException(LABEL + " has no vertices.");
    }
    if (options.timed()) {
      throw new BadInputException(LABEL + " has no times. Give a file with a time column.");
    }
    TextFile text =
        new TextFile(
            file,
            LABEL,
            file.size(),
            Compression.NONE,
            ArchiveFormat.NONE,
            "",
            new TextEncoding("UTF-8", 0));
    FileLayout layout =
        new BufferLayout(
            directed ? DeclaredDirection.DIRECTED : DeclaredDirection.UNDIRECTED,
            options.weighted());
    return new InputPlan(
        List.of(new InputFile(0, text, layout, options)), List.of(), !directed, options);
  }

  private record BufferLayout(DeclaredDirection direction, boolean weighted) implements FileLayout {
    @Override
    public String format() {
      return "edges in memory";
    }

    @Override
    public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
      return new Parser(lines, weighted);
    }
  }

  private static final class Parser extends EdgeParser {
    private final LineReader lines;
    private final boolean weighted;
    private byte[] name = ByteArrays.EMPTY_ARRAY;

    Parser(LineReader lines, boolean weighted) {
      this.lines = lines;
      this.weighted = weighted;
    }

    @Override
    public boolean next() throws IOException {
      if (!lines.next()) {
        return false;
      }
      int at = readId(lines.start(), source);
      vertexOnly = at == lines.end();
      if (!vertexOnly) {
        at = readId(at + 1, target);
        if (weighted) {
          weight = readWeight(at + 1);
        }
      }
      return true;
    }

    /** Returns where the id ends. */
    private int readId(int from, VertexId into) {
      byte[] bytes = lines.bytes();
      name = ByteArrays.ensureCapacity(name, lines.end() - from, 0);
      int length = 0;
      int at = from;
      for (; at < lines.end() && bytes[at] != '\t'; at++) {
        name[length++] =
            bytes[at] == '\\' ? (byte) SPECIAL.charAt(ESCAPED.indexOf(bytes[++at])) : bytes[at];
      }
      into.set(name, 0, length);
      return at;
    }

    private double readWeight(int from) {
      if (from > lines.end()) {
        throw new BadInputException(
            LABEL + " has no weights. Give a ValueGraph, or edges with a weight each.");
      }
      return Double.parseDouble(new String(lines.bytes(), from, lines.end() - from, UTF_8));
    }
  }
}
