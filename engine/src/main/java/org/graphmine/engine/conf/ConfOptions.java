package org.graphmine.engine.conf;

import org.apache.giraph.conf.BooleanConfOption;
import org.apache.giraph.conf.IntConfOption;
import org.apache.giraph.conf.LongConfOption;
import org.apache.giraph.conf.StrConfOption;

/**
 * The engine's configuration keys. They are in a class of their own because their types are
 * Giraph's, which a direct run must not load.
 */
public final class ConfOptions {
  public static final IntConfOption CONNECT_SECONDS =
      new IntConfOption(
          "graphmine.cluster.connectSeconds",
          20,
          "How long to wait for the first response of HDFS, YARN or ZooKeeper");

  public static final IntConfOption START_SECONDS =
      new IntConfOption(
          "graphmine.cluster.startSeconds",
          600,
          "How long to wait for the queue to start all containers of a job");

  public static final BooleanConfOption CHECK_CAPACITY =
      new BooleanConfOption(
          "graphmine.cluster.checkCapacity",
          true,
          "Whether to refuse a job that the nodes which run now cannot hold");

  public static final IntConfOption SILENT_SECONDS =
      new IntConfOption(
          "graphmine.cluster.silentSeconds",
          60,
          "How long a task may send no heartbeat before it counts as lost; 0 for no limit");

  public static final IntConfOption RESTARTS =
      new IntConfOption(
          "graphmine.cluster.restarts", 3, "How many times to restart a job that loses a task");

  public static final LongConfOption CHECKPOINT_SECONDS =
      new LongConfOption(
          "graphmine.checkpoint.seconds", 300, "How long a job computes between two checkpoints");

  public static final StrConfOption PLAN =
      new StrConfOption("graphmine.internal.plan", "", "The serialised JobPlan");

  public static final StrConfOption JOB_FOLDER =
      new StrConfOption(
          "graphmine.internal.jobFolder",
          "",
          "The serialised JobFolder through which a cluster's tasks report to the client");

  public static final StrConfOption OUTPUT =
      new StrConfOption(
          "graphmine.internal.output",
          "",
          "The serialised output folder of a cluster job that is one task without Giraph");

  public static final StrConfOption ALLOWED_PACKAGES =
      new StrConfOption(
          "graphmine.allowedPackages",
          "",
          "Further packages whose objects may pass between tasks, separated by commas");

  private ConfOptions() {}
}
