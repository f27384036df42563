package org.graphmine.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.engine.run.Run;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ExportFormat;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Spreadsheet;
import org.graphmine.formats.result.Summary;
import org.graphmine.report.ExtraSections;
import org.graphmine.report.Report;
import org.jspecify.annotations.Nullable;

/** Where a result is saved, and what is saved with it. The folder appears whole or not at all. */
public final class ResultFolder {
  private final String path;
  private boolean overwrite;
  private boolean csv;
  private @Nullable ExportFormat export;
  private @Nullable List<String> commandLine;
  private @Nullable Supplier<String> log;

  private ResultFolder(String path) {
    this.path = path;
  }

  /** A path without a scheme is on this machine. */
  public static ResultFolder at(String path) {
    return new ResultFolder(path);
  }

  /** Allows an earlier result to be replaced, once the run has succeeded. */
  public ResultFolder overwrite(boolean value) {
    overwrite = value;
    return this;
  }

  /** Also writes each table as CSV, for a spreadsheet. */
  public ResultFolder csv(boolean value) {
    csv = value;
    return this;
  }

  /**
   * Also writes the graph, with the result's columns as attributes of its vertices. With null, it
   * does not. If only the export fails, the result is saved without it, and the run then throws.
   */
  public ResultFolder export(@Nullable ExportFormat format) {
    export = format;
    return this;
  }

  /**
   * The arguments of the {@code graphmine} command that this run carries out. The report shows
   * them, and exceptions then advise the command's options instead of Java methods.
   */
  public ResultFolder commandLine(List<String> arguments) {
    commandLine = List.copyOf(arguments);
    return this;
  }

  /**
   * Gives the text of {@code run.log} at the end of a run on a cluster, whose tasks log to YARN.
   */
  public ResultFolder clusterLog(Supplier<String> text) {
    log = text;
    return this;
  }

  Optional<ExportFormat> export() {
    return Optional.ofNullable(export);
  }

  String path() {
    return path;
  }

  /** Whether messages should name the command's options. Internal. */
  public boolean isForCommand() {
    return commandLine != null;
  }

  /** Does some work, and publishes its result with the report. */
  Result fill(Work work, RunOptions options, RunMode mode, Consumer<Progress> listener)
      throws IOException {
    return fill(work, ExtraSections.NONE, options, mode, listener);
  }

  /** Publishes what another module computes in this JVM, with that module's sections. Internal. */
  public Result fillDirectly(Work work, ExtraSections sections, RunOptions options)
      throws IOException {
    checkArgument(export == null, "only a graph can be exported");
    try {
      return fill(work, sections, options, RunMode.DIRECT, progress -> {});
    } catch (BadInputException | RunFailedException fault) {
      throw isForCommand() ? fault : JavaAdvice.reword(fault);
    }
  }

  private Result fill(
      Work work, ExtraSections extra, RunOptions options, RunMode mode, Consumer<Progress> listener)
      throws IOException {
    try (Run run =
        new Run(PathResolver.result(path, overwrite, options), options, mode, listener)) {
      Summary statistics = run.perform(work);
      if (csv) {
        Spreadsheet.copyTables(run.folder());
      }
      if (log != null && mode == RunMode.CLUSTER) {
        try (OutputStream out = run.folder().resolve(PendingResult.LOG).create()) {
          out.write(log.get().getBytes(UTF_8));
        }
      }
      if (commandLine != null) {
        statistics.put(RunStatistics.ARGUMENTS, commandLine);
      }
      Summary summary = run.complete(statistics);
      ResultView pending = ResultView.inFolder(summary, run.folder());
      Report.write(
          List.of(Report.Subject.alone(pending, extra)), run.folder().resolve(Report.FILE));
      run.publish(summary);
      return new Result(
              ResultView.inFolder(summary, PathResolver.find(path, options).location()), path)
          .with(extra);
    }
  }
}
