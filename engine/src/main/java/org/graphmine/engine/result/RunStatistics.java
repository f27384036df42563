package org.graphmine.engine.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * The statistics of a run. The constants are its keys in the summary, and are internal.
 *
 * @param mode {@code direct}, {@code embedded} or {@code cluster}; an older result may lack it
 * @param engine {@code block} or {@code vertex}; work for one machine has none
 * @param remoteBytes what the workers sent each other
 * @param arguments the command line; empty for a run made from Java
 */
public record RunStatistics(
    Optional<String> mode,
    Optional<String> engine,
    long workers,
    long supersteps,
    long remoteBytes,
    long seed,
    double seconds,
    List<Phase> phases,
    List<String> arguments) {
  public static final String MODE = "run.mode";
  public static final String ENGINE = "run.engine";
  public static final String WORKERS = "run.workers";
  public static final String SUPERSTEPS = "run.supersteps";
  public static final String REMOTE_BYTES = "run.remote_bytes";
  public static final String SEED = "run.seed";
  public static final String SECONDS = "run.seconds";
  public static final String PHASES = "run.phases";
  public static final String ARGUMENTS = "run.arguments";
  public static final String APPLICATIONS = "run.applications";
  public static final String RESTARTED_FROM = "run.restarted_from";
  public static final String SKETCH_BYTES_RAW = "run.sketch_bytes.raw";
  public static final String SKETCH_BYTES_CODED = "run.sketch_bytes.coded";

  /** The statistics of a finished run. */
  public static RunStatistics of(Summary summary) {
    return new RunStatistics(
        SummaryFields.optionalString(summary, MODE),
        SummaryFields.optionalString(summary, ENGINE),
        summary.getLong(WORKERS),
        summary.getLong(SUPERSTEPS),
        summary.getLong(REMOTE_BYTES),
        summary.getLong(SEED),
        summary.getDouble(SECONDS),
        phases(summary),
        summary.has(ARGUMENTS) ? summary.getList(ARGUMENTS, String.class) : List.of());
  }

  /** Whether a Giraph job did the work, as opposed to the calling process alone. */
  public boolean usedGiraph() {
    return engine.isPresent() && !mode.equals(Optional.of("direct"));
  }

  /** Reading, loading, one analysis, or writing. Bytes sent while reading count under loading. */
  public record Phase(String name, double seconds, long supersteps, OptionalLong remoteBytes) {
    private static final String SECONDS = "seconds";
    private static final String SUPERSTEPS = "supersteps";
    private static final String REMOTE_BYTES = "remote_bytes";

    /** Adds the phase to the summary's section of phases. Internal. */
    public void writeTo(Summary phases) {
      Summary phase = new Summary().put(SECONDS, seconds).put(SUPERSTEPS, supersteps);
      remoteBytes.ifPresent(bytes -> phase.put(REMOTE_BYTES, bytes));
      phases.put(name, phase);
    }
  }

  private static List<Phase> phases(Summary summary) {
    List<Phase> all = new ArrayList<>();
    if (summary.has(PHASES)) {
      addPhases("", summary.getSection(PHASES), all);
    }
    return List.copyOf(all);
  }

  /** A user's analysis may have a dot in its name, which nests its phase in the summary. */
  private static void addPhases(String prefix, Summary section, List<Phase> all) {
    for (String key : section.keys()) {
      if (section.find(key) instanceof Summary phase) {
        if (phase.find(Phase.SECONDS) instanceof Number seconds) {
          all.add(
              new Phase(
                  prefix + key,
                  seconds.doubleValue(),
                  phase.getLong(Phase.SUPERSTEPS),
                  SummaryFields.optionalLong(phase, Phase.REMOTE_BYTES)));
        }
        addPhases(prefix + key + ".", phase, all);
      }
    }
  }
}
