package org.graphmine.tumours.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What is drawn of one sample: evenly thinned probes, before clipping, and its segments. */
record Genome(List<Probe> probes, List<Segment> segments) {
  /** About two for each pixel of the plot's width. */
  static final int MAX_PROBES = 2500;

  /** Gains and losses first, and among them those that most stand out from the noise. */
  static final Comparator<Segment> CLEAREST_FIRST =
      Comparator.comparing((Segment segment) -> segment.call() == Segment.Call.NEUTRAL)
          .thenComparingDouble(segment -> -Math.abs(segment.mean()) * Math.sqrt(segment.probes()));

  record Probe(String chromosome, long position, double value) {}

  static Genome of(ProbeTable table, List<Profile> profiles, List<Segment> segments) {
    double total = profiles.stream().mapToInt(Profile::size).sum();
    List<Probe> probes = new ArrayList<>();
    for (Profile profile : profiles) {
      for (int i : evenly(profile.size(), (int) Math.ceil(MAX_PROBES * (profile.size() / total)))) {
        long position = table.starts()[profile.rows[i]];
        probes.add(new Probe(profile.chromosome, position, profile.values[i]));
      }
    }
    return new Genome(probes, segments);
  }

  /** With at most this many probes, and as many segments. */
  Genome thinned(int limit) {
    return new Genome(
        IntStream.of(evenly(probes.size(), limit)).mapToObj(probes::get).toList(),
        segments.size() <= limit
            ? segments
            : segments.stream().sorted(CLEAREST_FIRST).limit(limit).toList());
  }

  private static int[] evenly(int size, int limit) {
    int count = Math.min(size, limit);
    return IntStream.range(0, count).map(i -> (int) ((2L * i + 1) * size / (2L * count))).toArray();
  }
}
