package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;

/** Runs a {@link SketchProgram} on one block. Only sketches that changed are sent or merged. */
final class SketchOnBlock implements Serializable {
  private static final long serialVersionUID = 1;

  /** A guess at the length of a row that an index has found. */
  private static final int EDGES_PER_ROW = 16;

  private final SketchGimv gimv;
  private final SketchProgram program;
  private final Block block;
  private final SketchGimv.Observer observer;
  private final Step then;
  private final int words;
  private final Adjacency upstream;
  private final Frontier changed;

  /** Every slot's sketch as of the last hop. */
  private final long[] sketches;

  /** By own vertex, the sketches that grew in this hop. They must not be seen before the next. */
  private final long[] grown;

  /** Empty unless radii are wanted. */
  private final ReachHistory[] reaches;

  private int hop;
  private long rawBytes;
  private long codedBytes;

  SketchOnBlock(SketchGimv gimv, Block block, SketchGimv.Observer observer, Step then) {
    this.gimv = gimv;
    this.program = gimv.program();
    this.block = block;
    this.observer = observer;
    this.then = then;
    this.words = program.words();
    int slots = block.boundary().slots();
    Flow flow = gimv.flow();
    this.upstream = gimv.reversed() ? flow.downstream(block.links()) : flow.upstream(block.links());
    this.changed = new Frontier(upstream, slots);
    this.sketches = new long[Math.multiplyExact(slots, words)];
    this.grown = new long[block.size() * words];
    this.reaches = new ReachHistory[gimv.radiusColumn() == null ? 0 : block.size()];
    Arrays.fill(reaches, ReachHistory.ITSELF);
  }

  Step start(Superstep superstep) {
    superstep.threads().split(block.size(), words).forEach(this::initialise);
    long[] empty = new long[words];
    for (int vertex = 0; vertex < block.size(); vertex++) {

      if (!Arrays.equals(empty, 0, words, sketches, vertex * words, (vertex + 1) * words)) {
        changed.add(vertex);
      }
    }
    return sendChanged(block.size(), superstep);
  }

  private void initialise(int from, int to) {
    VertexId id = new VertexId();
    for (int vertex = from; vertex < to; vertex++) {
      program.initial(block.results().ids().get(vertex, id), sketches, vertex * words);
    }
  }

  private Step hop(Superstep superstep) {
    recordTraffic(superstep.gathered(), block.reporter().summary());
    if (gimv.stopsAfter(hop, superstep.gathered(), observer, block.reporter())) {
      if (gimv.radiusColumn() != null) {
        long[] radii = Arrays.stream(reaches).mapToLong(ReachHistory::radius).toArray();
        block.results().put(gimv.radiusColumn(), radii);
      }
      // The next step runs a superstep later, so that these sketches are garbage when it allocates.
      return then;
    }
    hop++;
    block.boundary().receiveSelected(this::receive, superstep);
    List<RowUpdater> updaters = foldRows(superstep.threads());
    superstep.threads().run(updaters.size(), updater -> updaters.get(updater).publish());
    changed.clear();
    for (RowUpdater updater : updaters) {
      updater.grownVertices.forEach(changed::add);
      SketchGimv.addGrowth(updater.meter, superstep.totals());
    }
    return sendChanged(changed.size(), superstep);
  }

  private List<RowUpdater> foldRows(ThreadPool threads) {
    long[] upperBound = RowMerger.upperBound(program, changed, sketches, threads);
    Optional<int[]> affectedRows = changed.rowsOfMembers();
    if (affectedRows.isEmpty()) {
      return upstream
          .chunks(threads)
          .forEach(
              () -> new RowUpdater(upperBound), (updater, from, to) -> updater.foldRange(from, to));
    }
    int[] rows = affectedRows.get();
    return threads
        .split(rows.length, EDGES_PER_ROW)
        .forEach(
            () -> new RowUpdater(upperBound),
            (updater, from, to) -> Arrays.stream(rows, from, to).forEach(updater::fold));
  }

  /** One thread's work in one hop. */
  private final class RowUpdater {
    private final IntArrayList grownVertices = new IntArrayList();
    private final SketchProgram.Meter meter = program.newMeter();
    private final long[] fold = new long[words];
    private final RowMerger merger;

    RowUpdater(long[] upperBound) {
      merger = new RowMerger(program, upstream, changed, sketches, upperBound);
    }

    void foldRange(int from, int to) {
      for (int vertex = from; vertex < to; vertex++) {
        fold(vertex);
      }
    }

    void fold(int vertex) {
      if (merger.grows(vertex, fold)) {
        System.arraycopy(fold, 0, grown, vertex * words, words);
        grownVertices.add(vertex);
        double size = meter.add(sketches, vertex * words, fold);
        if (reaches.length > 0) {
          reaches[vertex] = reaches[vertex].grownTo(size, hop);
        }
      }
    }

    /** Makes the grown sketches the current ones, once all threads have folded. */
    void publish() {
      for (int i = 0; i < grownVertices.size(); i++) {
        int at = grownVertices.getInt(i) * words;
        System.arraycopy(grown, at, sketches, at, words);
      }
    }
  }

  private Step sendChanged(long count, Superstep superstep) {
    rawBytes = 0;
    codedBytes = 0;
    if (count > 0) {
      block
          .boundary()
          .shareSelected(
              changed::contains,
              (vertex, out) -> {
                rawBytes += (long) words * Long.BYTES;
                codedBytes += RunLengthCoding.write(sketches, vertex * words, words, out);
              },
              superstep);
    }
    superstep.totals().add(SketchGimv.CHANGED, count);
    superstep
        .totals()
        .add(RunStatistics.SKETCH_BYTES_RAW, rawBytes)
        .add(RunStatistics.SKETCH_BYTES_CODED, codedBytes);
    return this::hop;
  }

  private static void recordTraffic(Totals gathered, Summary summary) {
    for (String key :
        new String[] {RunStatistics.SKETCH_BYTES_RAW, RunStatistics.SKETCH_BYTES_CODED}) {
      summary.put(key, gathered.getLong(key) + (summary.has(key) ? summary.getLong(key) : 0));
    }
  }

  private void receive(int slot, PacketReader in) {
    RunLengthCoding.read(in, sketches, slot * words, words);
    changed.add(slot);
  }
}
