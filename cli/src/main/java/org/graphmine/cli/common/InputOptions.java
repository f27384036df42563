package org.graphmine.cli.common;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.Charset;
import java.util.List;
import org.graphmine.api.Graphmine;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files hold the graph, and how to read them. */
final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Graph files, compressed or not, or folders of them; - is standard input. Together they"
              + " are one graph.")
  private List<String> paths;

  @Option(
      names = "--undirected",
      order = Verb.SHARED,
      description =
          "Read every edge as going both ways. Without it, the file decides, and an edge list is"
              + " directed.")
  private boolean undirected;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = Verb.SHARED + 1,
      description = "The format, if it is not to be detected: ${COMPLETION-CANDIDATES}.")
  private @Nullable Format format;

  @Option(
      names = "--vertices",
      paramLabel = "FILE",
      order = Verb.SHARED + 2,
      description = "A list of vertices, to add those without edges.")
  private @Nullable String vertices;

  @Option(
      names = "--header",
      negatable = true,
      order = Verb.SHARED + 3,
      description = "Whether the first row names the columns, if it is not to be detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--source",
      paramLabel = "COLUMN",
      order = Verb.SHARED + 4,
      description = "The column in which edges start, by name or by number from 1.")
  private @Nullable String source;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      order = Verb.SHARED + 5,
      description = "The column in which edges end.")
  private @Nullable String target;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      order = Verb.SHARED + 6,
      description = "The column of the weights, where weights are used.")
  private @Nullable String weight;

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      order = Verb.SHARED + 7,
      description = "The column of the times, where times are used.")
  private @Nullable String time;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      order = Verb.SHARED + 8,
      description = "The character between the columns, or tab or space.")
  private @Nullable String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = Verb.SHARED + 9,
      description = "The encoding of the text, such as windows-1251.")
  private @Nullable Charset encoding;

  @Option(
      names = "--skip-bad-lines",
      order = Verb.SHARED + 10,
      description = "Leave out and count the lines that would be refused.")
  private boolean skipBadLines;

  @Option(
      names = "--bipartite",
      order = Verb.SHARED + 11,
      description = "Sources and targets are separate sets of ids, such as users and films.")
  private boolean bipartite;

  @Option(
      names = "--numeric-ids",
      order = Verb.SHARED + 12,
      description = "Read 1, 1.0 and 1e+00 as one vertex.")
  private boolean numericIds;

  @Option(
      names = "--no-comments",
      order = Verb.SHARED + 13,
      description = "Read lines that start with # or %% as edges too.")
  private boolean noComments;

  @Option(
      names = "--labels",
      order = Verb.SHARED + 14,
      description = "Name a GraphML file's vertices by their name or label, and not by id.")
  private boolean labels;

  @Option(
      names = "--sheet",
      order = Verb.SHARED + 15,
      paramLabel = "NAME",
      description = "The sheet of a workbook that has the edges, by name or number.")
  private @Nullable String sheet;

  ReadOptions readOptions() {
    return new ReadOptions()
        .undirected(undirected)
        .format(format)
        .header(header)
        .source(source)
        .target(target)
        .weight(weight)
        .time(time)
        .separator(separator == null ? null : character(separator))
        .encoding(encoding)
        .skipBadLines(skipBadLines)
        .bipartite(bipartite)
        .numericIds(numericIds)
        .comments(!noComments)
        .labels(labels)
        .sheet(sheet);
  }

  private static char character(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        checkArgument(name.length() == 1, "--separator takes one character, or tab or space");
        yield name.charAt(0);
      }
    };
  }

  Graphmine graph() {
    Graphmine graph =
        Graphmine.graph(paths.get(0), paths.subList(1, paths.size()).toArray(new String[0]));
    return vertices == null ? graph : graph.withVertices(vertices);
  }
}
