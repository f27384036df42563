package org.graphmine.cli.common;

import java.util.List;
import org.graphmine.api.Graphmine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.formats.ExportFormat;
import org.graphmine.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A verb that computes some of the library's tasks on a graph. */
public abstract class GraphVerb extends Verb {
  @Mixin private InputOptions input;
  @Mixin private JobOptions job;

  @Option(
      names = "--export",
      paramLabel = "graphml|gexf",
      order = SHARED + 57,
      description = "Also write the graph with the result's columns, for Gephi or Cytoscape.")
  private @Nullable ExportFormat export;

  /**
   * The tasks that the verb's own options describe.
   *
   * @throws IllegalArgumentException for a value that makes no sense
   */
  protected abstract List<Task<?>> tasks(RunOptions options);

  /** Lets a verb say more about how the graph is read or placed. */
  protected void configure(Graphmine graph, ReadOptions reading) {}

  @Override
  protected final LibraryCall prepare(RunOptions options) {
    job.applyTo(options);
    Task<?>[] tasks = tasks(options).toArray(new Task<?>[0]);
    ReadOptions reading = input.readOptions();
    Graphmine graph = input.graph().reading(reading).running(options);
    configure(graph, reading);
    return (folder, progress) -> graph.onProgress(progress).save(folder.export(export), tasks);
  }

  /** For a task that runs on one machine: points out the options that only Giraph has use for. */
  protected final void noteUnusedGiraphOptions(RunOptions options) {
    if (isGiven("--engine") || options.workers() > 1) {
      note("this runs in one process, so --engine and --workers are not used");
    }
  }
}
