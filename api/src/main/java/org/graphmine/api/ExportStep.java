package org.graphmine.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ExportFormat;
import org.graphmine.formats.export.GraphExport;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * Exports the graph after the work of a run. That work may have taken hours on a cluster, so a
 * failure of the export is held back until the result has been published.
 */
final class ExportStep {
  private final Supplier<InputPlan> input;
  private final ExportFormat format;
  private final boolean leastWeights;
  private final Consumer<Progress> listener;
  private @Nullable Throwable failure;

  ExportStep(
      Supplier<InputPlan> input, ExportFormat format, List<?> tasks, Consumer<Progress> listener) {
    this.input = input;
    this.format = format;
    this.leastWeights =
        tasks.stream()
            .allMatch(
                task -> task instanceof AnalysisOutput analysis && analysis.needsLeastWeights());
    this.listener = listener;
  }

  /** The work, and then the export. */
  Work after(Work work) {
    return run -> {
      Summary summary = work.doIn(run);
      listener.accept(new Progress("export", ""));
      write(run.folder());
      return summary;
    };
  }

  private void write(Location folder) throws IOException {
    try {
      GraphExport.write(input.get(), folder, format, leastWeights);
      input.get().checkUnchanged();
    } catch (IOException | RuntimeException | OutOfMemoryError fault) {
      if (fault instanceof InterruptedIOException || Thread.currentThread().isInterrupted()) {
        throw fault;
      }
      failure = fault;
      // On a full disk, this also makes room for the summary and the report.
      folder.resolve(format.fileName()).delete();
    }
  }

  /** Reports a failed export, once the result is at this path. */
  void checkSucceeded(String path) {
    if (failure != null) {
      throw new RunFailedException(
          "the result is in %s, but without %s: %s"
              .formatted(path, format.fileName(), explain(failure)),
          failure);
    }
  }

  private static String explain(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return ("the ids and edges do not fit in this JVM's heap of %d MiB. Give it more, as with"
              + " JDK_JAVA_OPTIONS=-Xmx16g, or import vertices.tsv into Gephi or Cytoscape.")
          .formatted(Runtime.getRuntime().maxMemory() >> 20);
    }
    if (fault instanceof IOException io) {
      return "it could not be written: " + IoErrors.reason(io) + ".";
    }
    return fault instanceof BadInputException
        ? "the input could not be read again: " + fault.getMessage()
        : "unexpected " + fault + ".";
  }
}
