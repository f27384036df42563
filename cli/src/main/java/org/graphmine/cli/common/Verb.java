package org.graphmine.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.graphmine.api.Result;
import org.graphmine.api.ResultFolder;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * A verb that makes a result folder: the options, and the steps of a run, that all such verbs
 * share.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    requiredOptionMarker = '*',
    parameterListHeading = "%n",
    optionListHeading = "%nOptions (* marks a required one):%n",
    footerHeading = "%nExamples:%n")
public abstract class Verb implements Callable<Integer> {
  /** In the help, options that every verb has come after a verb's own. */
  public static final int SHARED = 1000;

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

  /** A call of the library, with all its arguments but these. */
  protected interface LibraryCall {
    Result run(ResultFolder folder, Consumer<Progress> progress) throws IOException;
  }

  /**
   * Checks the options, and adds to those of the run.
   *
   * @throws IllegalArgumentException for a value that makes no sense
   */
  protected abstract LibraryCall prepare(RunOptions options);

  protected final boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  /** Says that a shared option, which could not have changed the result, is not followed. */
  protected final void note(String text) {
    spec.commandLine().getErr().println("Note: " + text + ".");
  }

  @Override
  public final Integer call() throws IOException {
    RunOptions options = new RunOptions().seed(seed).verbose(verbose);
    LibraryCall call;
    try {
      call = prepare(options);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          spec.commandLine(), "Invalid option: " + e.getMessage() + ".", e);
    }
    String folder = output != null ? output : newFolderName();
    Result result = run(call, folder);
    PrintWriter out = spec.commandLine().getOut();
    out.print(json ? result.summary().toJson() : result.toText());
    out.flush();
    if (json && output == null) {
      spec.commandLine().getErr().println("Results are in " + folder);
    }
    return 0;
  }

  private Result run(LibraryCall call, String path) throws IOException {
    ResultFolder folder =
        ResultFolder.at(path)
            .overwrite(overwrite)
            .csv(csv)
            .commandLine(spec.root().commandLine().getParseResult().originalArgs())
            .clusterLog(ClientLog::text);
    PrintWriter err = spec.commandLine().getErr();
    try (ProgressDisplay progress =
        ProgressDisplay.on(quiet ? new PrintWriter(Writer.nullWriter()) : err)) {
      return call.run(folder, progress);
    } catch (RunFailedException e) {
      if (verbose) {
        err.print(ClientLog.text() + e.log());
      }
      throw e;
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
