package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;

/** Writes input files into a folder, and reads them through the public interface. */
public record InputFixtures(Path folder) {
  public NamedLocation file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  public NamedLocation file(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), bytes);
    return at(name);
  }

  public NamedLocation at(String name) {
    return new NamedLocation(LocalFile.of(folder.resolve(name)), name);
  }

  public static InputPlan plan(NamedLocation... inputs) {
    return InputPlan.of(List.of(inputs), new ReadOptions());
  }

  /** Each arc as {@code source>target}, and each lone vertex as its id. */
  public static List<String> records(List<Split> splits) {
    List<String> records = new ArrayList<>();
    for (Split split : splits) {
      try (EdgeCursor cursor = split.open()) {
        while (cursor.next()) {
          records.add(cursor.source() + (cursor.isArc() ? ">" + cursor.target() : ""));
        }
      }
    }
    return records;
  }

  public static List<String> records(NamedLocation... inputs) {
    return records(plan(inputs).splitsOf(Long.MAX_VALUE));
  }

  public static List<String> records(ReadOptions options, NamedLocation input) {
    return records(InputPlan.of(List.of(input), options).splitsOf(Long.MAX_VALUE));
  }

  /** Reads split by split and adds up, as a job does. */
  static Summary describe(InputPlan plan, long splitBytes) {
    ReadCounts counts = ReadCounts.NOTHING;
    for (Split split : plan.splitsOf(splitBytes)) {
      try (EdgeCursor cursor = split.open()) {
        while (cursor.next()) {
          // Only the counts are wanted.
        }
        counts = counts.plus(cursor.counts());
      }
    }
    Summary summary = new Summary();
    plan.describe(counts, 0, 0, OptionalLong.of(0), summary);
    return summary;
  }

  /** The notes of a plan's summary, one on each line. */
  public static String notes(InputPlan plan) {
    return String.join(
        "\n", InputStatistics.find(describe(plan, Long.MAX_VALUE)).orElseThrow().notes());
  }

  public static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int at = 0; at < namesAndTexts.length; at += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[at]));
        out.write(namesAndTexts[at + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  public static void assertReadsAtEverySplitSize(NamedLocation input, List<String> expected)
      throws IOException {
    InputPlan plan = plan(input);
    for (long bytes = input.location().size(); bytes > 0; bytes--) {
      assertThat(records(plan.splitsOf(bytes))).as("splits of %d bytes", bytes).isEqualTo(expected);
    }
  }

  public static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
