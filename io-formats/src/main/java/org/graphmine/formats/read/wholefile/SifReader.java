package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.LineTokenizer;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * Parses Cytoscape's simple interaction format: a source, a type of interaction and any number of
 * targets on each line, or a vertex alone. If the file has a tab, names may have spaces.
 */
final class SifReader implements GraphReader {
  private final TextFile file;
  private final LineReader lines;
  private final ParsedGraph graph;
  private final IdDecoder idDecoder;
  private final VertexId scratch = new VertexId();
  private final Set<String> types = new LinkedHashSet<>();
  private boolean tabs;

  SifReader(TextFile file, LineReader lines, ParsedGraph graph, IdDecoder idDecoder) {
    this.file = file;
    this.lines = lines;
    this.graph = graph;
    this.idDecoder = idDecoder;
  }

  @Override
  public long line() {
    return lines.number();
  }

  @Override
  public void read() throws IOException {
    tabs = hasTabBetweenNames();
    LineTokenizer tokens = new LineTokenizer(idDecoder, tabs ? '\t' : ' ');
    long comments = 0;
    while (lines.next()) {
      WholeFileLimits.checkUnpackedSize(file, lines.nextOffset());
      tokens.reset(lines);
      if (isComment(lines)) {
        comments++;
      } else if (tokens.hasNext()) {
        try {
          readLine(tokens);
        } catch (MalformedLineException e) {
          graph.skip(e, lines.number());
        }
      }
    }
    if (comments > 0) {
      graph.note(
          "lines that start with # were skipped, unless --no-comments is given: " + comments);
    }
    if (types.size() > 1) {
      graph.note("the interactions %s were read as one graph".formatted(GraphReader.listed(types)));
    }
    graph.note("SIF does not say whether it is directed; if it is not, add --undirected");
  }

  private boolean isComment(LineReader line) {
    return graph.options().comments() && line.bytes()[line.start()] == '#';
  }

  private boolean hasTabBetweenNames() throws IOException {
    try (LineReader all = file.lines(0, file.size())) {
      while (all.next()) {
        WholeFileLimits.checkUnpackedSize(file, all.nextOffset());
        if (all.contains('\t') && !isComment(all) && all.text().strip().contains("\t")) {
          return true;
        }
      }
      return false;
    }
  }

  private void readLine(LineTokenizer tokens) {
    String source = next(tokens);
    if (!tokens.hasNext()) {
      if (source.indexOf(' ') != source.lastIndexOf(' ')) {
        graph.note("since the file has tabs, a line with spaces and no tab was read as one name");
      }
      graph.addVertexIfAbsent(source);
      return;
    }
    String type = next(tokens);
    if (!tokens.hasNext()) {
      throw new MalformedLineException(
          "a line of SIF has a source, a type and a target, and this has two fields. Complete it,"
              + " or name the right --format.");
    }
    types.add(type);
    EdgeAttributes none = new EdgeAttributes(graph.options());
    int from = graph.addVertexIfAbsent(source);
    while (tokens.hasNext()) {
      graph.addEdge(from, graph.addVertexIfAbsent(next(tokens)), none, lines.number());
    }
  }

  private String next(LineTokenizer tokens) {
    tokens.nextId(scratch);
    String field = scratch.toString();
    if (!tabs && field.lastIndexOf('"') == 0) {
      throw new MalformedLineException(
          "SIF has no quotes, so the name that starts with %s would be split at its spaces. Put tabs between the fields."
              .formatted(MalformedLineException.quote(field)));
    }
    return field;
  }
}
