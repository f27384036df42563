package org.graphmine.report;

import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.shortened;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** Where the run took place, how long each phase took, and the command that repeats it. */
record RunSection(RunStatistics run) implements Section {
  private static final int MAX_COMMAND_LENGTH = 20_000;

  /** The characters that need no quotes in a POSIX shell. */
  private static final CharMatcher SHELL_SAFE =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.anyOf("0123456789_@%+=:,./-"));

  static Optional<Section> find(ResultView result) {
    return Optional.of(new RunSection(RunStatistics.of(result.summary())));
  }

  /** Prints nothing: {@link SummaryText} gives the time beside the result folder. */
  @Override
  public void print(TextLines text) {}

  @Override
  public void addTo(PageContent page) {
    page.setRun(new PageContent.Run(description(), phases(), command()));
  }

  private String description() {
    if (!run.usedGiraph()) {
      return format("It took %.1f s, in one process.", run.seconds());
    }
    return format(
        "It took %.1f s on the %s engine, start-up included. Workers: %d. Supersteps: %,d. Sent"
            + " between workers: %,.1f MB.",
        run.seconds(),
        run.engine().orElseThrow(),
        run.workers(),
        run.supersteps(),
        run.remoteBytes() / 1e6);
  }

  private Table phases() {
    Table table = new Table("Time by phase", "phase", "seconds", "supersteps", "remote bytes");
    for (RunStatistics.Phase phase : run.phases()) {
      table.addRow(
          Cell.of(phase.name()),
          Cell.of(phase.seconds()),
          Cell.of(phase.supersteps()),
          Cell.of(phase.remoteBytes()));
    }
    return table;
  }

  /** Empty for a run made from Java. */
  private String command() {
    if (run.arguments().isEmpty()) {
      return "";
    }
    StringBuilder command = new StringBuilder("graphmine");
    for (String argument : run.arguments()) {
      command.append(' ').append(quoted(argument));
    }
    return shortened(command.toString(), MAX_COMMAND_LENGTH);
  }

  private static String quoted(String argument) {
    return !argument.isEmpty() && SHELL_SAFE.matchesAllOf(argument)
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
