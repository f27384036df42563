package org.graphmine.engine.launch.cluster;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobLauncher;
import org.graphmine.engine.launch.JobRequest;
import org.graphmine.engine.launch.JobWatch;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.launch.SingleJvmWork;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.engine.workarounds.Checkpoints;
import org.graphmine.engine.workarounds.GiraphSettings;
import org.graphmine.engine.workarounds.ZooKeeperEnsemble;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on YARN, and restarts one that loses a task from its last checkpoint.
 *
 * <p>A restart is a new job, since Giraph cannot take a replacement task into a running one.
 */
public final class ClusterLauncher implements JobLauncher {

  private static final int SHUTDOWN_SECONDS = 60;

  private record Connection(
      Cluster cluster, Containers containers, YarnClient yarn, Location workspace) {}

  private final PendingResult result;
  private final RunOptions options;
  private final Consumer<Progress> listener;
  private final List<String> applications = new ArrayList<>();
  private final List<Long> restartedFrom = new ArrayList<>();
  private @Nullable Connection connection;
  private @Nullable ClusterUploader uploader;
  private @Nullable ZooKeeperEnsemble ensemble;
  private volatile @Nullable YarnJob current;
  private volatile String lastLog = "";
  private boolean abandoned;

  public ClusterLauncher(PendingResult result, RunOptions options, Consumer<Progress> listener) {
    this.result = result;
    this.options = options;
    this.listener = listener;
  }

  /** Connects on first use, so that the run's cleanup is already in place if connecting fails. */
  private Connection connection() {
    if (connection == null) {
      Cluster cluster = Cluster.of(options);
      JobConf conf = cluster.conf();
      Location workspace = cluster.home().resolve(result.workspace().name() + "-job");
      if (workspace instanceof LocalFile) {
        throw new BadInputException(
            options.cluster().orElseThrow()
                + ": names no shared file system. Set fs.defaultFS in core-site.xml.");
      }
      YarnClient yarn = cluster.startYarnClient();
      connection = new Connection(cluster, Containers.of(conf, options), yarn, workspace);
    }
    return connection;
  }

  /** Beside a result on HDFS, so that the workers' parts only have to be renamed. */
  @Override
  public Location workspace() throws IOException {
    return result.workspace() instanceof HadoopFile
        ? result.workspace()
        : workspaceOnDefaultFileSystem();
  }

  /** On the default file system, which is the only one that Giraph writes checkpoints to. */
  private Location workspaceOnDefaultFileSystem() throws IOException {
    HadoopFile workspace = (HadoopFile) connection().workspace;
    workspace.createPrivateFolder();
    return workspace;
  }

  @Override
  public int threadsPerWorker() {
    return connection().containers.cores();
  }

  @Override
  public long heapOfOneTask() {
    return connection().containers.heapMebibytes() << 20;
  }

  @Override
  public JobOutcome.Finished runJob(JobRequest job) throws IOException {
    JobWatch watch =
        JobWatch.create(
            workspace(),
            job.input().splits(threadsPerWorker() * options.workers()).size(),
            listener);
    Cluster cluster = connection().cluster;
    ZooKeeperEnsemble zooKeeper = new ZooKeeperEnsemble(cluster.zooKeeper());
    cluster.callWithTimeout("ZooKeeper at " + zooKeeper.address(), zooKeeper::checkConnection);
    ensemble = zooKeeper;
    int tasks = options.workers() + 1;
    checkCapacity(tasks);
    Checkpoints checkpoints =
        new Checkpoints(
            workspaceOnDefaultFileSystem().resolve(watch.folder().root().name() + "-checkpoints"));
    JobPlan uploadedPlan = uploader().uploadFilesOf(job.planFor(watch.folder()), JobPlan.class);
    GiraphSettings settings =
        new GiraphSettings(uploadedPlan, job.engine(), options, threadsPerWorker())
            .onCluster(zooKeeper, checkpoints);
    return runToEnd(settings.with(Map.of()), tasks, checkpoints, watch);
  }

  @Override
  public JobOutcome.Finished runAlone(LocalWork work) throws IOException {
    JobWatch watch = JobWatch.create(workspace(), 1, listener);
    checkCapacity(1);
    Location output = watch.folder().root().resolve("output");
    output.createFolder();
    watch.folder().put(SingleJvmWork.FILE, uploader().uploadFilesOf(work, LocalWork.class));
    Checkpoints none = new Checkpoints(watch.folder().root().resolve("checkpoints"));
    JobOutcome.Finished finished = runToEnd(GiraphSettings.forSingleTask(output), 1, none, watch);
    for (Location file : output.list()) {
      Location target = result.folder().resolve(file.name());
      if (target instanceof HadoopFile) {
        file.moveTo(target);
      } else {
        ClusterUploader.copy(file, target);
      }
    }
    return finished;
  }

  private void checkCapacity(int tasks) {
    Connection connected = connection();
    JobConf conf = connected.cluster.conf();
    String service = "YARN's resource manager at " + conf.get(YarnConfiguration.RM_ADDRESS);
    QueueCapacity capacity =
        connected.cluster.callWithTimeout(
            service, () -> QueueCapacity.of(conf.getQueueName(), connected.yarn));
    Optional<String> capacityProblem = connected.containers.capacityProblem(tasks, capacity, conf);
    if (capacityProblem.isPresent()) {
      throw new RunFailedException(capacityProblem.get());
    }
  }

  private ClusterUploader uploader() throws IOException {
    if (uploader == null) {
      uploader = new ClusterUploader(workspaceOnDefaultFileSystem().resolve("uploads"), listener);
    }
    return uploader;
  }

  private JobOutcome.Finished runToEnd(
      Map<String, String> settings, int tasks, Checkpoints checkpoints, JobWatch watch)
      throws IOException {
    JobConf conf = GiraphSettings.forClient(connection().cluster.conf());
    settings.forEach(conf::set);
    options.settings().forEach(conf::set);
    connection().containers.applyTo(conf, options);
    // This uploads nothing, but notes the folder's file system.
    JobFolder folder = uploader().uploadFilesOf(watch.folder(), JobFolder.class);
    ConfOptions.JOB_FOLDER.set(conf, Serialization.toText(folder));
    uploader().uploadCode().applyTo(conf);
    for (int restarts = 0; ; restarts++) {
      YarnJob job = submit(conf);
      JobOutcome outcome =
          new ClusterAttempt(job, tasks, connection().containers, checkpoints, watch, conf).await();
      if (outcome instanceof JobOutcome.Finished finished) {
        return finished;
      }
      String cause = ((JobOutcome.Failed) outcome).message();
      stop();
      if (restarts >= ConfOptions.RESTARTS.get(conf)) {
        throw new RunFailedException(
            "%s failed, after %d restarts: %s. See 'yarn logs -applicationId %s'."
                .formatted(job.id(), restarts, cause, job.id()));
      }
      watch.folder().reset();
      OptionalLong superstep = checkpoints.latest();
      superstep.ifPresent(number -> conf.setLong("giraph.restartSuperstep", number));
      restartedFrom.add(superstep.orElse(0));
      listener.accept(
          Progress.notice(
              "restart", "from superstep %d, after: %s".formatted(superstep.orElse(0), cause)));
    }
  }

  /** Holds the lock while it submits, so that a Ctrl-C cannot miss the new job. */
  private synchronized YarnJob submit(JobConf conf) throws IOException {
    if (abandoned) {
      throw new InterruptedIOException("the run was stopped");
    }
    if (ensemble != null) {
      ensemble.secret().addTo(conf.getCredentials());
    }
    YarnJob job = new YarnJob(conf, connection().yarn);
    current = job;
    applications.add(job.id());
    listener.accept(Progress.notice("submit", job.id()));
    return job;
  }

  /** The result is complete before Giraph has shut down. Waiting lets YARN record a success. */
  @Override
  public void release() throws IOException {
    YarnJob job = current;
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SHUTDOWN_SECONDS);
    while (job != null && !job.hasEnded() && !job.hasLostATask() && System.nanoTime() < deadline) {
      JobWatch.pause(ClusterAttempt.POLL_MILLIS);
      job.refresh();
    }
    stop();
  }

  private synchronized void stop() throws IOException {
    YarnJob job = current;
    if (job != null) {
      current = null;
      lastLog = job.log();
      job.kill();
      if (ensemble != null) {
        ensemble.deleteJobNodes(
            connection().cluster.conf().get("giraph.zkBaseZNode", ""), job.jobId());
      }
    }
  }

  @Override
  public synchronized void abandon() throws IOException {
    boolean first = !abandoned;
    abandoned = true;
    if (first && connection != null) {
      try (YarnClient yarn = connection.yarn) {
        stop();
      } finally {
        connection.workspace.delete();
      }
    }
  }

  @Override
  public String log() {
    YarnJob job = current;
    return job == null ? lastLog : job.log();
  }

  @Override
  public void describe(Summary summary) {
    RunMode.CLUSTER.describe(summary);
    summary.put(RunStatistics.APPLICATIONS, List.copyOf(applications));
    summary.put(RunStatistics.RESTARTED_FROM, List.copyOf(restartedFrom));
  }
}
