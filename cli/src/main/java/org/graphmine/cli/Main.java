package org.graphmine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.graphmine.cli.analysis.AnalyzeVerb;
import org.graphmine.cli.analysis.ComponentsVerb;
import org.graphmine.cli.analysis.DegreesVerb;
import org.graphmine.cli.analysis.DenseVerb;
import org.graphmine.cli.analysis.DiameterVerb;
import org.graphmine.cli.analysis.PageRankVerb;
import org.graphmine.cli.analysis.RainbowVerb;
import org.graphmine.cli.analysis.RwrVerb;
import org.graphmine.cli.analysis.TrianglesVerb;
import org.graphmine.cli.generate.GenerateVerb;
import org.graphmine.cli.partition.CompareVerb;
import org.graphmine.cli.partition.EvaluateVerb;
import org.graphmine.cli.partition.PartitionVerb;
import org.graphmine.cli.structure.CentralityVerb;
import org.graphmine.cli.structure.CommunitiesVerb;
import org.graphmine.cli.structure.CoresVerb;
import org.graphmine.cli.structure.PathsVerb;
import org.graphmine.cli.tumour.TumourVerb;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.report.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Parses the command line, runs the verb, and turns whatever goes wrong into one message. */
@Command(
    name = "graphmine",
    description = "Mines the structure of a graph, on Apache Giraph.",
    synopsisSubcommandLabel = "VERB",
    commandListHeading = "%nVerbs:%n",
    footer = {
      "",
      "Examples:",
      "  graphmine analyze edges.txt",
      "  graphmine pagerank links/ --iterations 20 -o ranks",
      "  graphmine triangles --help"
    })
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private static final List<Class<?>> VERBS =
      List.of(
          AnalyzeVerb.class,
          DegreesVerb.class,
          PageRankVerb.class,
          RwrVerb.class,
          ComponentsVerb.class,
          PathsVerb.class,
          DiameterVerb.class,
          TrianglesVerb.class,
          CoresVerb.class,
          CentralityVerb.class,
          CommunitiesVerb.class,
          DenseVerb.class,
          PartitionVerb.class,
          EvaluateVerb.class,
          CompareVerb.class,
          GenerateVerb.class,
          RainbowVerb.class,
          TumourVerb.class,
          ReportVerb.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    // Numbers look the same everywhere, and ids keep their spelling whatever the locale.
    Locale.setDefault(Locale.ROOT);
    // No option is a date or a database type, and picocli would load the classes of them all.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandLine command = commandLine(args);
    command.setOut(new PrintWriter(System.out, true, UTF_8));
    command.setErr(new PrintWriter(System.err, true, UTF_8));
    try {
      System.exit(command.execute(args));
    } catch (Error fault) {
      System.exit(reportFault(fault, command, command.getParseResult()));
    }
  }

  static CommandLine commandLine(String... args) {
    CommandLine command = new CommandLine(new Main());
    // Reflecting on a verb takes some milliseconds, so only the one that is named is loaded.
    List<Class<?>> named =
        VERBS.stream()
            .filter(
                verb -> args.length > 0 && verb.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    for (Class<?> verb : named.isEmpty() ? VERBS : named) {
      command.addSubcommand(verb);
    }
    command
        .getCommandSpec()
        .version("graphmine " + Main.class.getPackage().getImplementationVersion());
    FaultHandler handler = new FaultHandler();
    return command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler(handler)
        .setExecutionExceptionHandler(handler);
  }

  /**
   * No lambda or method reference here may involve {@link CommandLine}. Java 17 would leave that
   * class out of the class-data archive, and reading it from its jar slows every start.
   */
  private static final class FaultHandler
      implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException fault, String[] args) {
      return reportUsage(fault);
    }

    @Override
    public int handleExecutionException(
        Exception fault, CommandLine command, CommandLine.ParseResult parsed) {
      return reportFault(fault, command, parsed);
    }
  }

  private static int reportUsage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return BAD_INPUT;
    }
    command.getErr().println(Printable.of(String.valueOf(fault.getMessage())));
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int reportFault(
      Throwable fault, CommandLine command, CommandLine.ParseResult parsed) {
    if (isShuttingDown()) {
      // After Ctrl-C a direct run can fail only because its workspace is being removed.
      return FAILED;
    }
    if (parsed.originalArgs().contains("--verbose")) {
      fault.printStackTrace(command.getErr());
    }
    command.getErr().println(Printable.of(explain(fault)));
    return fault instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }

  static String explain(Throwable fault) {
    if (fault instanceof BadInputException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof RunFailedException) {
      return "graphmine: " + fault.getMessage();
    }
    if (fault instanceof IOException io) {
      // The exception does not tell which. Readers of the input give messages of their own.
      return "graphmine: a file could not be read or written: " + IoErrors.describe(io) + ".";
    }
    if (fault instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explain(unchecked.getCause());
    }
    return "graphmine: unexpected " + fault + ". Run again with --verbose to see where.";
  }
}
