package org.graphmine.report;

import com.google.common.base.Strings;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;
import org.jspecify.annotations.Nullable;

/** The short summary that the command prints after a run. */
public final class SummaryText {
  private static final int HEADING_WIDTH = 12;

  private SummaryText() {}

  /** The text of a result. It ends with where the result was saved, if a folder is given. */
  public static String of(ResultView result, @Nullable String folder) {
    return of(result, ExtraSections.NONE, folder);
  }

  /** The same, for a result that another module may have made. */
  public static String of(ResultView result, ExtraSections extra, @Nullable String folder) {
    TextLines text = new TextLines();
    for (Section section : Sections.of(result, extra)) {
      section.print(text);
    }
    if (folder != null) {
      text.add("Results", "%s (%.1f s)", folder, RunStatistics.of(result.summary()).seconds());
      text.add("Report", "%s%s%s", folder, folder.endsWith("/") ? "" : "/", Report.FILE);
    }

    StringBuilder printed = new StringBuilder();
    for (TextLines.Line line : text.lines()) {
      printed.append(
          Printable.of(Strings.padEnd(line.heading(), HEADING_WIDTH, ' ') + line.text()));
      printed.append('\n');
    }
    return printed.toString();
  }
}
