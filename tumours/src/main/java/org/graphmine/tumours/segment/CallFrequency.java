package org.graphmine.tumours.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphmine.report.content.TrackPlot.Range;

/**
 * How many samples have a gain, and how many a loss, somewhere in each bin of a stretch of the
 * genome. A focal change thus fills a whole bin, and stays visible.
 *
 * @param chromosome an index into the {@link GenomeAxis}
 */
record CallFrequency(int chromosome, double start, double end, int gained, int lost) {
  /** About one for each pixel of the plot's width. */
  private static final int BINS = 1000;

  /** Covers the axis. Neighbouring bins with equal counts are one stretch. */
  static List<CallFrequency> along(GenomeAxis axis, List<Genome> genomes) {
    double length = axis.ranges().stream().mapToDouble(range -> range.end() - range.start()).sum();
    List<Bins> bins = axis.ranges().stream().map(range -> new Bins(range, length)).toList();
    for (int sample = 0; sample < genomes.size(); sample++) {
      for (Segment segment : genomes.get(sample).segments()) {
        if (segment.call() != Segment.Call.NEUTRAL) {
          bins.get(axis.indexOf(segment.chromosome())).add(sample, segment);
        }
      }
    }
    List<CallFrequency> stretches = new ArrayList<>();
    for (int chromosome = 0; chromosome < bins.size(); chromosome++) {
      bins.get(chromosome).addStretches(chromosome, stretches);
    }
    return stretches;
  }

  /** The counts of one chromosome: row 0 for gains and row 1 for losses. */
  private static final class Bins {
    private final double start;
    private final int size;
    private final double width;
    private final int[][] counts;

    /** So that a sample with two segments in a bin counts once. */
    private final int[][] lastSample;

    Bins(Range range, double genomeLength) {
      double length = range.end() - range.start();
      start = range.start();
      size = length == 0 ? 1 : (int) Math.ceil(BINS * length / genomeLength);
      width = length / size;
      counts = new int[2][size];
      lastSample = new int[2][size];
      Arrays.fill(lastSample[0], -1);
      Arrays.fill(lastSample[1], -1);
    }

    void add(int sample, Segment segment) {
      int row = segment.call() == Segment.Call.GAIN ? 0 : 1;
      for (int bin = binOf(segment.start()); bin <= binOf(segment.end()); bin++) {
        if (lastSample[row][bin] != sample) {
          lastSample[row][bin] = sample;
          counts[row][bin]++;
        }
      }
    }

    private int binOf(long position) {
      return size == 1 ? 0 : Math.min(size - 1, (int) ((position - start) / width));
    }

    void addStretches(int chromosome, List<CallFrequency> stretches) {
      int from = 0;
      for (int to = 1; to <= size; to++) {
        int gained = counts[0][from];
        int lost = counts[1][from];
        if (to == size || counts[0][to] != gained || counts[1][to] != lost) {
          stretches.add(
              new CallFrequency(
                  chromosome, start + from * width, start + to * width, gained, lost));
          from = to;
        }
      }
    }
  }
}
