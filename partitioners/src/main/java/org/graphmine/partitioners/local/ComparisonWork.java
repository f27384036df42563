package org.graphmine.partitioners.local;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Runs several methods on one graph, and scores them all with the same code. Run r of every method
 * has the seed {@code seed + r}, so the streaming methods see the same streams. Internal.
 *
 * @param goals they differ only in their number of parts
 */
public record ComparisonWork(
    InputPlan input,
    List<Goal> goals,
    List<PartitionerConfig> recipes,
    @Nullable Gpmetis gpmetis,
    int runs,
    long seed)
    implements LocalWork {
  public static final String CSV = "compare.csv";

  public ComparisonWork {
    checkArgument(runs >= 1, "there must be at least one run, not %s", runs);
    checkArgument(!goals.isEmpty() && !recipes.isEmpty(), "there is nothing to compare");
    checkArgument(
        goals.stream().allMatch(goal -> goal.parts() > 1), "a comparison needs at least 2 parts");
  }

  @Override
  public Summary run(Location folder, Consumer<Progress> progress) throws IOException {
    Summary summary = new Summary();
    progress.accept(new Progress("read", ""));
    SimpleGraph graph = SimpleGraph.read(input, summary).graph();
    // Too many parts are refused before any time is spent.
    goals.forEach(goal -> goal.cap(graph.vertices(), graph.edges()));

    Location scratch = folder.resolve("gpmetis");
    Location metisGraph = scratch.resolve("input.graph");
    if (gpmetis != null) {
      scratch.createFolder();
      MetisGraph.write(graph, goals.get(0).balance(), metisGraph);
    }
    List<ComparisonRow> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Goal goal : goals) {
      for (PartitionerConfig recipe : recipes) {
        progress.accept(new Progress("compare", recipe.method() + ", " + goal.parts() + " parts"));
        rows.add(row(graph, goal, recipe.describe(), each -> trial(graph, goal, recipe, each)));
      }
      if (gpmetis != null) {
        progress.accept(new Progress("compare", Gpmetis.NAME + ", " + goal.parts() + " parts"));
        Summary settings = new Summary().put("method", Gpmetis.NAME);
        try {
          rows.add(
              row(
                  graph,
                  goal,
                  settings,
                  each -> gpmetis.partition(((LocalFile) metisGraph).path(), goal, each)));
        } catch (IOException e) {
          notes.add("gpmetis failed at %d parts: %s".formatted(goal.parts(), e.getMessage()));
        }
      }
    }
    scratch.delete();

    try (Writer out = new OutputStreamWriter(folder.resolve(CSV).create(), UTF_8)) {
      ComparisonRow.writeCsv(rows, out);
    }
    return summary
        .put("compare.rows", rows.stream().map(ComparisonRow::describe).toList())
        .put("compare.notes", List.copyOf(notes));
  }

  private interface Contender {
    TimedPartition run(long seed) throws IOException;
  }

  private ComparisonRow row(SimpleGraph graph, Goal goal, Summary settings, Contender contender)
      throws IOException {
    ComparisonRow row = new ComparisonRow(settings, goal.parts());
    for (int run = 0; run < runs; run++) {
      row.add(graph, contender.run(seed + run));
    }
    return row;
  }

  private static TimedPartition trial(
      SimpleGraph graph, Goal goal, PartitionerConfig recipe, long seed) {
    long start = System.nanoTime();
    int[] partOf = recipe.partitioner().partition(graph, goal, seed);
    return new TimedPartition(partOf, (System.nanoTime() - start) / 1e9);
  }
}
