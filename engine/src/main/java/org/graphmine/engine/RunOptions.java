package org.graphmine.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** How to run a job. None of this changes the result, except the seed. */
public final class RunOptions {
  public static final long DEFAULT_SEED = 1;
  public static final int DEFAULT_WORKER_TIMEOUT_SECONDS = 60;

  /** Below this, one late heartbeat would end a run. */
  private static final int LEAST_WORKER_TIMEOUT_SECONDS = 4;

  private Engine engine = Engine.BLOCK;
  private OptionalInt workers = OptionalInt.empty();
  private OptionalLong heapBytes = OptionalLong.empty();
  private int workerTimeoutSeconds = DEFAULT_WORKER_TIMEOUT_SECONDS;
  private long seed = DEFAULT_SEED;
  private boolean verbose;
  private Optional<Path> cluster = Optional.empty();
  private Optional<String> zooKeeper = Optional.empty();
  private final Map<String, String> settings = new LinkedHashMap<>();

  public RunOptions engine(Engine value) {
    engine = value;
    return this;
  }

  public Engine engine() {
    return engine;
  }

  /** Runs on Giraph, with this many workers. Each is a JVM of its own. */
  public RunOptions workers(int value) {
    checkArgument(value >= 1, "a job needs at least one worker");
    workers = OptionalInt.of(value);
    return this;
  }

  public int workers() {
    return workers.orElse(1);
  }

  /**
   * Whether the job runs on Giraph: with a number of {@link #workers(int)}, the vertex engine, a
   * {@linkplain #set setting} or a {@link #cluster(Path)}. Otherwise it runs directly, in one JVM.
   */
  public boolean usesGiraph() {
    return workers.isPresent()
        || engine == Engine.VERTEX
        || !settings.isEmpty()
        || cluster.isPresent();
  }

  /**
   * The heap of each worker. Without it, they share three quarters of the machine's memory. A
   * direct run that is given a heap takes place in a child JVM.
   */
  public RunOptions heapBytes(long value) {
    checkArgument(value > 0, "a heap needs a positive size");
    heapBytes = OptionalLong.of(value);
    return this;
  }

  public OptionalLong heapBytes() {
    return heapBytes;
  }

  /**
   * How long a child JVM on this machine may be stopped or frozen before the run fails. With 0
   * there is no limit. A JVM that computes, collects garbage or waits for others is not affected.
   */
  public RunOptions workerTimeoutSeconds(int value) {
    checkArgument(
        value == 0 || value >= LEAST_WORKER_TIMEOUT_SECONDS,
        "the worker timeout must be at least %s seconds, or 0 for none",
        LEAST_WORKER_TIMEOUT_SECONDS);
    workerTimeoutSeconds = value;
    return this;
  }

  public int workerTimeoutSeconds() {
    return workerTimeoutSeconds;
  }

  public RunOptions seed(long value) {
    seed = value;
    return this;
  }

  public long seed() {
    return seed;
  }

  /** Makes Giraph and Hadoop log at level INFO instead of WARN. */
  public RunOptions verbose(boolean value) {
    verbose = value;
    return this;
  }

  public boolean verbose() {
    return verbose;
  }

  /** Runs on the YARN cluster that a Hadoop configuration folder describes, not on this machine. */
  public RunOptions cluster(Path configurationFolder) {
    cluster = Optional.of(configurationFolder);
    return this;
  }

  public Optional<Path> cluster() {
    return cluster;
  }

  /**
   * The cluster's ZooKeeper ensemble, as {@code host:port,...}, if its configuration names none.
   */
  public RunOptions zooKeeper(String ensemble) {
    zooKeeper = Optional.of(ensemble);
    return this;
  }

  public Optional<String> zooKeeper() {
    return zooKeeper;
  }

  /** A Giraph or Hadoop setting. It overrides graphmine's own. */
  public RunOptions set(String key, String value) {
    settings.put(key, value);
    return this;
  }

  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }
}
