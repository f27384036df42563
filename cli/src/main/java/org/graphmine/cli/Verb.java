package org.graphmine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import org.graphmine.cli.report.Report;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.PathResolver;
import org.graphmine.engine.launch.Run;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.launch.Work;
import org.graphmine.formats.result.Spreadsheet;
import org.graphmine.formats.result.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A verb that makes a result folder: the options, and the course of events, that all share. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
abstract class Verb implements Callable<Integer> {
  /** In the help, options that every verb has come after a verb's own. */
  static final int SHARED = 1000;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      order = SHARED + 50,
      description = "The result folder. Default: a new one here.")
  private @Nullable String output;

  @Option(
      names = "--overwrite",
      order = SHARED + 51,
      description = "Replace an earlier result, once this run has succeeded.")
  private boolean overwrite;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = SHARED + 52,
      description = "The seed of all random choices. Default: ${DEFAULT-VALUE}.")
  private long seed = RunOptions.DEFAULT_SEED;

  @Option(
      names = "--json",
      order = SHARED + 53,
      description = "Print summary.json in place of the short summary.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = SHARED + 54,
      description = "Show no progress.")
  private boolean quiet;

  @Option(
      names = "--verbose",
      order = SHARED + 55,
      description = "Log everything, and on failure print the log and the stack trace.")
  private boolean verbose;

  @Option(
      names = "--csv",
      order = SHARED + 56,
      description = "Also write each table as CSV, for a spreadsheet.")
  private boolean csv;

  private boolean needsGiraph;

  /**
   * Checks the options, and adds to those of the run.
   *
   * @throws IllegalArgumentException for a value that makes no sense
   */
  abstract Work prepare(RunOptions options);

  /** Runs the job on Giraph, even if the options of the run do not ask for that. */
  final void requireGiraph() {
    needsGiraph = true;
  }

  /** Says that a shared option, which could not have changed the result, is not followed. */
  final void note(String text) {
    spec.commandLine().getErr().println("Note: " + text + ".");
  }

  @Override
  public final Integer call() throws IOException {
    RunOptions options = new RunOptions().seed(seed).verbose(verbose);
    Work work;
    try {
      work = prepare(options);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          spec.commandLine(), "Invalid option: " + e.getMessage() + ".", e);
    }
    String folder = output != null ? output : newFolderName();
    Summary summary = run(work, options, folder);
    PrintWriter out = spec.commandLine().getOut();
    out.print(json ? summary.toJson() : SummaryText.of(summary, folder));
    out.flush();
    if (json && output == null) {
      spec.commandLine().getErr().println("Results are in " + folder);
    }
    return 0;
  }

  private Summary run(Work work, RunOptions options, String folder) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try (ProgressDisplay progress =
            ProgressDisplay.on(quiet ? new PrintWriter(Writer.nullWriter()) : err);
        Run run =
            new Run(
                PathResolver.result(folder, overwrite, options),
                options,
                RunMode.of(options, needsGiraph),
                progress)) {
      try {
        Summary figures = work.doIn(run);
        if (csv) {
          Spreadsheet.copyTables(run.folder());
        }
        if (options.cluster().isPresent()) {
          ClientLog.save(run.folder());
        }
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        Summary summary = run.complete(figures.put("run.arguments", List.copyOf(arguments)));
        Report.write(
            List.of(new Report.Subject(Report.titleOf(summary), summary)),
            run.folder().resolve(Report.FILE));
        return run.publishCompleted(summary);
      } catch (RunFailedException e) {
        if (verbose) {
          err.print(ClientLog.text() + run.log());
        }
        throw e;
      }
    }
  }

  /** The time sorts the folders, and the random tail keeps two runs in one second apart. */
  private String newFolderName() {
    String time =
        DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss")
            .format(LocalDateTime.now(ZoneId.systemDefault()));
    return "graphmine-%s-%s-%04x"
        .formatted(spec.name(), time, ThreadLocalRandom.current().nextInt(1 << 16));
  }
}
