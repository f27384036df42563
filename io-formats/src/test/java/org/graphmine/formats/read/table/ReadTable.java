package org.graphmine.formats.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.ReadCounts;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.Summary;

/**
 * What a job reads from an input.
 *
 * @param records each arc as {@code a>b}, with {@code *weight} and {@code @time} if they are read,
 *     and each lone vertex as its id
 */
record ReadTable(List<String> records, List<String> notes, boolean undirected) {
  /** Reads a text whose line breaks are written as ¶, with options as on the command line. */
  static ReadTable of(InputFixtures inputs, String text, String options) throws IOException {
    return of(plan(inputs, text, options), Long.MAX_VALUE);
  }

  static InputPlan plan(InputFixtures inputs, String text, String options) throws IOException {
    return InputPlan.of(List.of(inputs.file("g", text.replace('¶', '\n'))), options(options));
  }

  /** Reads split by split, and passes the counts on in serialised form, as workers do. */
  static ReadTable of(InputPlan plan, long splitBytes) {
    List<String> records = new ArrayList<>();
    ReadCounts counts = ReadCounts.NOTHING;
    for (Split split : plan.splitsOf(splitBytes)) {
      try (EdgeCursor cursor = split.open()) {
        while (cursor.next()) {
          records.add(cursor.isArc() ? arc(plan, cursor) : cursor.source().toString());
        }
        counts = counts.plus(cursor.counts());
      }
    }
    Summary summary = new Summary();
    ReadCounts sent = Serialization.fromBytes(Serialization.toBytes(counts), ReadCounts.class);
    plan.describe(sent, 0, 0, OptionalLong.of(0), summary);
    return new ReadTable(
        records, InputStatistics.find(summary).orElseThrow().notes(), plan.undirected());
  }

  private static String arc(InputPlan plan, EdgeCursor cursor) {
    return cursor.source()
        + ">"
        + cursor.target()
        + (plan.weighted() ? "*" + cursor.weight() : "")
        + (plan.timed() ? "@" + cursor.time() : "");
  }

  String joinedRecords() {
    return String.join(" ", records);
  }

  String joinedNotes() {
    return String.join("\n", notes);
  }

  static ReadOptions options(String line) {
    ReadOptions options = new ReadOptions();
    Iterator<String> words = List.of(line.strip().split(" +", -1)).iterator();
    while (words.hasNext()) {
      String option = words.next();
      switch (option) {
        case "", "-" -> {}
        case "--header" -> options.header(true);
        case "--no-header" -> options.header(false);
        case "--bipartite" -> options.bipartite(true);
        case "--numeric-ids" -> options.numericIds(true);
        case "--no-comments" -> options.comments(false);
        case "--undirected" -> options.undirected(true);
        case "--skip-bad-lines" -> options.skipBadLines(true);
        case "--weighted" -> options.weighted(true);
        case "--timed" -> options.timed(true);
        case "--source" -> options.source(words.next());
        case "--target" -> options.target(words.next());
        case "--weight" -> options.weight(words.next());
        case "--time" -> options.time(words.next());
        case "--format" -> options.format(Format.named(words.next()));
        case "--separator" -> options.separator(words.next().charAt(1));
        default -> throw new IllegalArgumentException(option);
      }
    }
    return options;
  }
}
