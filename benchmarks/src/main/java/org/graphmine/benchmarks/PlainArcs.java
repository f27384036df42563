package org.graphmine.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.NamedLocation;

/**
 * Copies a graph into the one form that means the same to every contender: unpacked arcs in their
 * old order, without comments, loops or repeats. The peers would count a repeated arc again, and
 * would have to spend time on dropping it.
 */
final class PlainArcs {
  private final LongOpenHashSet seen = new LongOpenHashSet();
  private final TsvWriter out;

  private PlainArcs(TsvWriter out) {
    this.out = out;
  }

  /** The copy of a graph, which is made if there is none that is newer. */
  static Path of(Path graph) throws IOException {
    Path source = graph.toRealPath();
    Path copy = Benchmark.DATA.resolve("plain-%08x.txt".formatted(source.toString().hashCode()));
    if (!Files.exists(copy)
        || Files.getLastModifiedTime(copy).compareTo(Files.getLastModifiedTime(source)) < 0) {
      Path draft = Benchmark.emptyScratch().resolve("draft");
      write(source, draft);
      Files.move(draft, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    return copy;
  }

  static void write(Path graph, Path copy) throws IOException {
    try (TsvWriter out = new TsvWriter(Files.newOutputStream(copy))) {
      InputPlan.of(List.of(NamedLocation.local(graph.toString())), new ReadOptions())
          .forEachRecord(new PlainArcs(out)::add);
    }
  }

  private void add(EdgeCursor record) {
    if (!record.isArc()) {
      return;
    }
    long source = number(record.source());
    long target = number(record.target());
    if (source != target && seen.add(source << Integer.SIZE | target)) {
      try {
        out.cell(source);
        out.cell(target);
        out.endRow();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static long number(VertexId id) {
    checkArgument(
        id.isNumber() && id.number() >= 0 && id.number() <= Integer.MAX_VALUE,
        "igraph reads only ids from 0 to 2^31 - 1, and the graph has %s",
        id);
    return id.number();
  }
}
