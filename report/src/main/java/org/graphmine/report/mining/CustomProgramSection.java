package org.graphmine.report.mining;

import static org.graphmine.report.content.Formats.shortened;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphmine.computations.pagerank.PageRankResult;
import org.graphmine.computations.pagerank.RandomWalkResult;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarResult;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/**
 * The {@link ScalarGimv} programs that a user of the library wrote, each under its own name.
 *
 * @param programs their results by name, in the order in which they ran
 */
public record CustomProgramSection(Map<String, ScalarResult> programs) implements Section {
  /** These are scalar programs too, but have sections of their own. */
  private static final Set<String> BUILT_IN = Set.of(PageRankResult.NAME, RandomWalkResult.NAME);

  private static final int VALUES_PRINTED = 5;

  public static Optional<Section> find(ResultView result) {
    Map<String, ScalarResult> programs = new LinkedHashMap<>();
    for (RunStatistics.Phase phase : RunStatistics.of(result.summary()).phases()) {
      if (!BUILT_IN.contains(phase.name())) {
        ScalarResult.find(result, phase.name())
            .ifPresent(found -> programs.put(phase.name(), found));
      }
    }
    return programs.isEmpty() ? Optional.empty() : Optional.of(new CustomProgramSection(programs));
  }

  @Override
  public void print(TextLines text) {
    programs.forEach(
        (name, values) -> {
          text.add(
              "Program",
              "%s: %s; the highest are",
              name,
              IterationText.convergence(
                  values.converged(), values.iterations(), values.lastChange()));
          IterationText.printTop(values.top(), VALUES_PRINTED, text);
        });
  }

  @Override
  public void addTo(PageContent page) {
    programs.forEach((name, values) -> addProgram(shortened(name), values, page));
  }

  private static void addProgram(String name, ScalarResult values, PageContent page) {
    page.add(
        Headline.count(
            values.iterations(),
            "iteration of " + name,
            "iterations of " + name,
            IterationText.outcome(values.converged(), values.top())));
    page.add(Distributions.ofRealValues("Distribution of " + name, name, values.distribution()));
    page.add(Table.ofTopVertices("Highest " + name, name, values.top()));
  }
}
