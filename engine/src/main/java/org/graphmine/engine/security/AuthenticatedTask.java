package org.graphmine.engine.security;

import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.graph.GraphTaskManager;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.Mapper;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.formats.AllowedClasses;

/** A Giraph task that requires the run's secret on its ports and on its ZooKeeper nodes. */
public final class AuthenticatedTask
    extends GraphTaskManager<WritableComparable<?>, Writable, Writable> {
  private final RunSecret secret;
  private final boolean sharedZooKeeper;

  private AuthenticatedTask(
      Mapper<?, ?, ?, ?>.Context context, RunSecret secret, boolean sharedZooKeeper) {
    super(context);
    this.secret = secret;
    this.sharedZooKeeper = sharedZooKeeper;
  }

  /** A task whose ZooKeeper serves only this run, so that its nodes need no ACL. */
  public static AuthenticatedTask embedded(Mapper<?, ?, ?, ?>.Context context, RunSecret secret) {
    return new AuthenticatedTask(context, secret, false);
  }

  /** A task that finds the secret in the job's credentials, and shares ZooKeeper with others. */
  public static AuthenticatedTask onCluster(Mapper<?, ?, ?, ?>.Context context) {
    return new AuthenticatedTask(context, RunSecret.from(context.getCredentials()), true);
  }

  /** Giraph calls this just after it has made its configuration, and before it opens anything. */
  @Override
  public void setupMapperObservers() {
    try {
      FieldUtils.writeField(
          this, "conf", new AuthenticatedConfiguration(getConf(), secret, sharedZooKeeper), true);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Giraph's configuration is not accessible", e);
    }
    // Reading the plan allows the classes of the user's program, which a checkpoint may hold.
    JobPlan.of(getConf());
    getConf()
        .getTrimmedStringCollection(ConfOptions.ALLOWED_PACKAGES.getKey())
        .forEach(AllowedClasses::addPackage);
    super.setupMapperObservers();
  }
}
