package org.graphmine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphmine.report.content.Formats.shortened;

import com.google.common.base.Throwables;
import com.google.common.io.Resources;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphmine.formats.generate.GenerationResult;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.storage.Location;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.PlotData;
import org.graphmine.report.content.Section;

/**
 * Writes {@code report.html}. Text goes in through a template that escapes it, and plots as JSON.
 */
public final class Report {
  public static final String FILE = "report.html";

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** A result to show, and what to call it beside others. */
  public record Subject(String label, ResultView result, ExtraSections extra) {
    public Subject(String label, ResultView result) {
      this(label, result, ExtraSections.NONE);
    }

    /** The only result of a page, under its own title. */
    public static Subject alone(ResultView result, ExtraSections extra) {
      return new Subject(extra.title(result).orElseGet(() -> titleOf(result)), result, extra);
    }
  }

  private Report() {}

  /** Draws one result, or overlays several. */
  public static void write(List<Subject> subjects, Location file) throws IOException {
    List<PageContent> results = subjects.stream().map(Report::contentOf).toList();
    PlotData plots = PlotData.of(results);
    Map<String, Object> page = new HashMap<>();
    page.put("title", results.stream().map(PageContent::label).collect(Collectors.joining(", ")));
    page.put("several", results.size() > 1);
    page.put("results", results);
    page.put("hasPlots", !plots.isEmpty());
    // Inside a script element only "<" can end the text, and JSON has an escape for it.
    page.put("plotData", plots.toJson().replace("<", "\\u003c"));
    page.put("style", resource("report.css"));
    page.put("script", resource("sized-plots.js") + resource("report.js"));

    try (OutputStream bytes = file.create();
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      page.put("echarts", copyOf(ECHARTS, bytes));
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withLoader(name -> new StringReader(resource(name + ".mustache")))
          .compile(resource("report.mustache"))
          .execute(page, out);
    } catch (MustacheException e) {
      Throwables.throwIfInstanceOf(Throwables.getRootCause(e), IOException.class);
      throw e;
    }
  }

  /** The title of a page with one result: its input, or the model that generated its graph. */
  public static String titleOf(ResultView result) {
    Optional<InputStatistics> input = InputStatistics.find(result.summary());
    if (input.isEmpty()) {
      return GenerationResult.find(result)
          .map(graph -> "A random graph: " + graph.model())
          .orElse("A result");
    }
    List<String> files = input.get().files();
    return files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
  }

  private static PageContent contentOf(Subject subject) {
    PageContent content = new PageContent(shortened(subject.label()));
    for (Section section : Sections.of(subject.result(), subject.extra())) {
      section.addTo(content);
    }
    return content;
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
