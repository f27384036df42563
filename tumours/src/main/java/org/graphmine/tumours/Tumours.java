package org.graphmine.tumours;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.graphmine.api.Result;
import org.graphmine.api.ResultFolder;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.Summary;
import org.graphmine.report.ExtraSections;
import org.graphmine.tumours.analysis.TumourAdvice;
import org.graphmine.tumours.analysis.TumourAnalysis;
import org.graphmine.tumours.analysis.TumourResult;

/** Saves a tumour analysis as a result folder, with its summary and report. */
public final class Tumours {
  /** For {@link Result#with}, which lets a stored tumour result be printed or drawn again. */
  public static final ExtraSections SECTIONS = new TumourSections();

  private Tumours() {}

  /**
   * Runs an analysis in this JVM, once the folder is known to be writable.
   *
   * @param files the names of its inputs, for the title of the report
   * @param options only the seed is used
   */
  public static Result save(
      TumourAnalysis analysis,
      List<String> files,
      ResultFolder folder,
      RunOptions options,
      Consumer<Progress> progress)
      throws IOException {
    Work work =
        run -> {
          TumourResult result;
          try {
            result = analysis.run(run.seed(), progress);
          } catch (BadInputException fault) {
            throw folder.isForCommand() ? fault : TumourAdvice.reword(fault);
          }
          progress.accept(new Progress("write", ""));
          result.writeFiles(run.folder());
          return new Summary()
              .put(TumourSections.FILES, List.copyOf(files))
              .putAll(result.summary());
        };
    try {
      return folder.fillDirectly(work, SECTIONS, options);
    } catch (OutOfMemoryError | RuntimeException fault) {
      if (Throwables.getRootCause(fault) instanceof OutOfMemoryError) {
        throw new RunFailedException(
            "the run ran out of memory with a heap of %d MiB. Give it fewer samples or rows, or a larger heap, as with JAVA_TOOL_OPTIONS=-Xmx16g."
                .formatted(Runtime.getRuntime().maxMemory() >> 20),
            fault);
      }
      throw fault;
    }
  }
}
