package org.graphmine.engine.launch.local;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.giraph.graph.GraphTaskManager;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.map.WrappedMapper;
import org.apache.hadoop.mapreduce.task.MapContextImpl;
import org.apache.hadoop.security.UserGroupInformation;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.security.AuthenticatedTask;
import org.graphmine.engine.security.RunSecret;
import org.graphmine.engine.workarounds.EmbeddedZooKeeper;
import org.graphmine.engine.workarounds.InMemoryCounters;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.storage.LocalFile;
import org.slf4j.LoggerFactory;

/**
 * One Giraph task, as the main class of a child JVM. It does what Hadoop's task container does on a
 * cluster: it gives Giraph a context, and runs it. Task 0 is also the master and ZooKeeper, and
 * makes the secret.
 *
 * <p>Hadoop's {@code LocalJobRunner} would add seconds, and does not report a task that dies.
 */
public final class EmbeddedTask {
  static final String SETTINGS = "settings";

  private static final String ZOOKEEPER = "zookeeper";
  private static final int POLL_MILLIS = 5;

  private final int number;
  private final LocalFile root;
  private final JobFolder folder;

  private EmbeddedTask(int number, LocalFile root) {
    this.number = number;
    this.root = root;
    this.folder = new JobFolder(root);
  }

  /** Takes the run's workspace, the job's folder in it, and the number of the task. */
  public static void main(String[] args) {
    ParentWatchdog.start(new LocalFile(args[0]));
    EmbeddedTask task = new EmbeddedTask(Integer.parseInt(args[2]), new LocalFile(args[1]));
    try {
      task.run();
    } catch (Throwable fault) {
      fault.printStackTrace();
      task.folder.reportFailure(fault);
    }
  }

  private void run() throws IOException, InterruptedException, ExecutionException {
    FutureTask<Map<?, ?>> settings = new FutureTask<>(this::settings);
    new Thread(settings, "settings-start").start();
    // SLF4J logs a warning if two threads initialise it at once.
    LoggerFactory.getILoggerFactory();
    FutureTask<String> zooKeeper = new FutureTask<>(this::zooKeeperAddress);
    new Thread(zooKeeper, "zookeeper-start").start();
    // Hadoop would otherwise look the user up, which fails in a container without an account.
    UserGroupInformation.setConfiguration(new Configuration(false));
    UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser("graphmine"));
    JobConf conf = new JobConf(false);
    settings.get().forEach((key, value) -> conf.set((String) key, (String) value));
    conf.setInt("mapreduce.task.partition", number);
    // This makes task 0 both master and worker, and keeps the others out of the master election.
    conf.setBoolean("giraph.SplitMasterWorker", number > 0);
    TaskAttemptID attempt = new TaskAttemptID("embedded", 1, TaskType.MAP, number, 0);
    Mapper<Object, Object, Object, Object>.Context context =
        new WrappedMapper<>()
            .getMapContext(
                new MapContextImpl<>(
                    conf, attempt, null, null, null, new InMemoryCounters(), null));
    context.getConfiguration().set("giraph.zkList", zooKeeper.get());
    GraphTaskManager<?, ?, ?> giraph =
        AuthenticatedTask.embedded(context, RunSecret.readFrom(secretFile()));
    giraph.setup(null);
    giraph.execute();
  }

  private Map<?, ?> settings() throws IOException, InterruptedException {
    Map<?, ?> settings = await(SETTINGS, Map.class);
    // The first deserialisation of a plan generates code for its records. Do that in parallel here.
    Serialization.fromText(
        (String) requireNonNull(settings.get(ConfOptions.PLAN.getKey())), JobPlan.class);
    return settings;
  }

  private String zooKeeperAddress() throws IOException, InterruptedException {
    if (number == 0) {
      RunSecret secret = RunSecret.create();
      secret.writeTo(secretFile());
      folder.put(ZOOKEEPER, EmbeddedZooKeeper.start(root.path().resolve("zookeeper-data"), secret));
    }
    return await(ZOOKEEPER, String.class);
  }

  /** Complete once ZooKeeper's address is known. */
  private Path secretFile() {
    return root.path().resolve("secret");
  }

  private <T> T await(String name, Class<T> type) throws IOException, InterruptedException {
    while (true) {
      Optional<T> value = folder.get(name, type);
      if (value.isPresent()) {
        return value.get();
      }
      Thread.sleep(POLL_MILLIS);
    }
  }
}
