package org.graphmine.cli;

import java.util.List;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.Places;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files hold the graph, and how to read them. */
final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Edge lists, plain or gzipped, or folders of them. Together they are one graph.")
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

  /** What the options say. A verb may add to it before it makes the plan. */
  ReadOptions readOptions() {
    return new ReadOptions().undirected(undirected).format(format);
  }

  InputPlan plan(RunOptions options) {
    return plan(options, readOptions());
  }

  InputPlan plan(RunOptions options, ReadOptions read) {
    return InputPlan.of(paths.stream().map(path -> Places.find(path, options)).toList(), read);
  }
}
