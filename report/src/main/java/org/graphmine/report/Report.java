package org.graphmine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.io.Resources;
import com.samskivert.mustache.Mustache;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/**
 * Writes {@code report.html}. Text goes in through a template that escapes it, and plots as JSON.
 */
public final class Report {
  public static final String FILE = "report.html";

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** A result to show, and what to call it beside others. */
  public record Subject(String label, ResultView result) {
    Summary summary() {
      return result.summary();
    }
  }

  private Report() {}

  /** Draws one result, or overlays several. */
  public static void write(List<Subject> subjects, Location file) throws IOException {
    List<Summary> plots = Plots.of(subjects);
    Map<String, Object> page = new HashMap<>();
    page.put(
        "title",
        subjects.stream()
            .map(subject -> Wording.shortened(subject.label))
            .collect(Collectors.joining(", ")));
    page.put("several", subjects.size() > 1);
    page.put("runs", subjects.stream().map(Report::run).toList());
    page.put("hasPlots", !plots.isEmpty());
    // Inside a script element only "<" can end the text, and JSON has another way to spell it.
    page.put(
        "plots",
        new Summary()
            .put("plots", plots)
            .toJson()
            .replace("<", "\\u003c")
            .lines()
            .map(String::stripLeading)
            .collect(Collectors.joining()));
    page.put("style", resource("report.css"));
    page.put("script", resource("report.js"));

    try (OutputStream bytes = file.create();
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      page.put("echarts", copyOf(ECHARTS, bytes));
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withLoader(name -> new java.io.StringReader(resource(name + ".mustache")))
          .compile(resource("report.mustache"))
          .execute(page, out);
    } catch (com.samskivert.mustache.MustacheException e) {
      Throwables.throwIfInstanceOf(Throwables.getRootCause(e), IOException.class);
      throw e;
    }
  }

  /** What to call a result that stands alone: its input, or else what it made. */
  public static String titleOf(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has("input.files")) {
      return "A random graph: " + summary.getString("generate.model");
    }
    List<String> files = summary.getList("input.files", String.class);
    return files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
  }

  private static Map<String, Object> run(Subject subject) {
    Summary summary = subject.summary();
    List<String> findings = Findings.of(summary);
    return Map.of(
        "label", Wording.shortened(subject.label),
        "headlines", Headlines.of(summary),
        "read", Headlines.whatWasRead(summary),
        "searched", Findings.werePossible(summary),
        "findings", findings,
        "tables", Tables.results(summary),
        "phases", Tables.phases(summary),
        "course", Headlines.course(summary),
        "command", Wording.command(summary));
  }

  /**
   * Copies a resource into the page as bytes. Decoding and encoding a megabyte would slow a short
   * run.
   */
  private static Mustache.Lambda copyOf(String name, OutputStream page) {
    return (unused, text) -> {
      text.flush();
      try (InputStream in = Resources.getResource(Report.class, name).openStream()) {
        in.transferTo(page);
      }
    };
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(Report.class, name), UTF_8);
  }
}
