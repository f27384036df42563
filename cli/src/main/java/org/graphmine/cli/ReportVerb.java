package org.graphmine.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.graphmine.api.Result;
import org.graphmine.cli.common.ClientLog;
import org.graphmine.engine.RunOptions;
import org.graphmine.formats.BadInputException;
import org.graphmine.report.Printable;
import org.graphmine.report.Report;
import org.graphmine.tumours.Tumours;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Draws a stored result's report again, or overlays several in one page.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  graphmine report result", "  graphmine report january february -o months.html"})
final class ReportVerb implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..8", paramLabel = "DIR", description = "Result folders, up to eight.")
  private List<String> folders;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The page. Default: report.html, in the folder if there is one and it is local, else"
              + " here.")
  private @Nullable Path output;

  @Option(
      names = "--overwrite",
      description = "Replace a file that is not the folder's own report.")
  private boolean overwrite;

  @Option(
      names = "--cluster",
      paramLabel = "CONF_DIR",
      description = "A Hadoop configuration folder. Result folders may then be hdfs://... too.")
  private @Nullable Path cluster;

  @Override
  public Integer call() throws IOException {
    RunOptions options = new RunOptions();
    if (cluster != null) {
      options.cluster(cluster);
      ClientLog.configure(false);
    }
    Map<String, Result> results = new LinkedHashMap<>();
    folders.forEach(
        folder -> results.put(folder, Result.open(folder, options).with(Tumours.SECTIONS)));
    Result first = results.values().iterator().next();
    boolean inPlace = output == null && folders.size() == 1 && first.localFolder().isPresent();
    Path page =
        inPlace
            ? first.localFolder().orElseThrow().resolve(Report.FILE)
            : Objects.requireNonNullElse(output, Path.of(Report.FILE));
    if (Files.isDirectory(page)) {
      throw new BadInputException(page + ": is a folder. Name the page's file with -o.");
    }
    if (!inPlace && !overwrite && Files.exists(page)) {
      throw new BadInputException(
          page + ": exists. Add --overwrite to replace it, or name another file with -o.");
    }
    if (folders.size() == 1) {
      first.writeReport(page);
    } else {
      Result.writeReport(results, page);
    }
    spec.commandLine().getOut().println(Printable.of(page.toString()));
    return 0;
  }
}
