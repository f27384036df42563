package org.graphmine.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.Charset;
import java.util.List;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.PathResolver;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.storage.NamedLocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files hold the graph, and how to read them. */
final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Graph files, packed or not, or folders of them; - is standard input. Together they are"
              + " one graph.")
  private List<String> paths;

  @Option(
      names = "--undirected",
      order = Verb.SHARED,
      description = "Read every edge as going both ways.")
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
      paramLabel = "SIGN",
      order = Verb.SHARED + 8,
      description = "What stands between the columns: a sign, tab or space.")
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

  /** What the options say. A verb may add to it before it makes the plan. */
  ReadOptions readOptions() {
    return new ReadOptions()
        .undirected(undirected)
        .format(format)
        .header(header)
        .source(source)
        .target(target)
        .weight(weight)
        .time(time)
        .separator(separator == null ? null : sign(separator))
        .encoding(encoding)
        .skipBadLines(skipBadLines);
  }

  private static char sign(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        checkArgument(name.length() == 1, "--separator takes one sign, or tab or space");
        yield name.charAt(0);
      }
    };
  }

  InputPlan plan(RunOptions options) {
    return plan(options, readOptions());
  }

  InputPlan plan(RunOptions options, ReadOptions read) {
    return InputPlan.of(
        find(paths, options),
        find(vertices == null ? List.of() : List.of(vertices), options),
        read);
  }

  private static List<NamedLocation> find(List<String> paths, RunOptions options) {
    return paths.stream()
        .map(
            path ->
                path.equals("-") ? NamedLocation.standardInput() : PathResolver.find(path, options))
        .toList();
  }
}
