package org.graphmine.computations.snapshots;

import java.util.List;
import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.SummaryFields;

/** The result of {@link Snapshots}, earliest first. */
public record SnapshotResult(List<Snapshot> snapshots) {
  static final String SECTION = "snapshots";

  // In seconds since 1970: the years 1973 and 5138.
  private static final long EARLIEST_DATE = 100_000_000;
  private static final long LATEST_DATE = 100_000_000_000L;

  /** The record of a run, if it took snapshots. */
  public static Optional<SnapshotResult> find(ResultView result) {
    return Optional.of(result.summary())
        .filter(summary -> summary.find(SECTION) instanceof List)
        .map(
            summary -> new SnapshotResult(SummaryFields.objects(summary, SECTION, Snapshot::read)));
  }

  /** Whether the times look like seconds since 1970, not years or rounds. */
  public boolean timesAreDates() {
    return snapshots.stream()
        .allMatch(snapshot -> snapshot.time() >= EARLIEST_DATE && snapshot.time() <= LATEST_DATE);
  }
}
