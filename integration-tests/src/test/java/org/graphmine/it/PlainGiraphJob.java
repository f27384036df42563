package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.ByteStreams;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.giraph.bsp.BspInputFormat;
import org.apache.giraph.graph.GraphMapper;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.WritableUtils;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.Counter;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.StatusReporter;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.map.WrappedMapper;
import org.apache.hadoop.mapreduce.task.MapContextImpl;
import org.apache.hadoop.security.UserGroupInformation;
import org.graphmine.engine.launch.TaskJvm;

/**
 * Runs Giraph's own mapper as a master and two workers, each in a JVM on loopback, and starts a
 * failed task once more as Hadoop would. This is far cheaper than a job on YARN.
 */
final class PlainGiraphJob {
  private static final int WORKERS = 2;
  private static final int MAX_ATTEMPTS = 2;
  private static final long TIMEOUT_NANOS = TimeUnit.MINUTES.toNanos(4);

  private final String id;
  private final Path folder;
  private final Process[] tasks = new Process[WORKERS + 1];
  private final int[] attempts = new int[WORKERS + 1];

  private PlainGiraphJob(String id, Path folder) {
    this.id = id;
    this.folder = folder;
  }

  /** Runs a job to its end, in the working directory {@code parent}. */
  static PlainGiraphJob run(Path parent, String id, Map<String, String> settings)
      throws IOException, InterruptedException {
    PlainGiraphJob job = new PlainGiraphJob(id, Files.createDirectory(parent.resolve(id)));
    job.configure(settings);
    try {
      job.runTasks();
    } finally {
      Arrays.stream(job.tasks).filter(Objects::nonNull).forEach(Process::destroyForcibly);
    }
    return job;
  }

  private void configure(Map<String, String> settings) throws IOException {
    Configuration conf = new Configuration(false);
    conf.set("mapreduce.job.id", id);
    conf.set("mapreduce.output.fileoutputformat.outputdir", folder.resolve("out").toString());
    conf.setInt("giraph.minWorkers", WORKERS);
    conf.setInt("giraph.maxWorkers", WORKERS);
    conf.setInt("giraph.ipcInitialPort", ThreadLocalRandom.current().nextInt(12_000, 28_000));
    conf.setInt("giraph.maxIpcPortBindAttempts", 200);
    conf.setInt("giraph.nettyClientThreads", 1);
    conf.setInt("giraph.nettyServerThreads", 1);
    conf.setInt("giraph.eventWaitMsecs", 200);
    conf.setInt("giraph.maxCounterWaitMsecs", 0);
    conf.set("giraph.logLevel", "warn");
    settings.forEach(conf::set);
    try (OutputStream out = Files.newOutputStream(folder.resolve("job.xml"))) {
      conf.writeXml(out);
    }
    Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
  }

  private void runTasks() throws IOException, InterruptedException {
    long start = System.nanoTime();
    for (boolean running = true; running; Thread.sleep(50)) {
      running = false;
      for (int task = 0; task < tasks.length; task++) {
        if (tasks[task] == null || (!tasks[task].isAlive() && tasks[task].exitValue() != 0)) {
          assertThat(attempts[task]).as(this::log).isLessThan(MAX_ATTEMPTS);
          tasks[task] = start(task, attempts[task]++);
        }
        running |= tasks[task].isAlive() || tasks[task].exitValue() != 0;
      }
      assertThat(System.nanoTime() - start).as(this::log).isLessThan(TIMEOUT_NANOS);
    }
  }

  private Process start(int task, int attempt) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(TaskJvm.flags());
    command.add("-XX:TieredStopAtLevel=1");
    // Giraph listens on whatever its host's name resolves to.
    command.add("-Djdk.net.hosts.file=" + folder.resolve("hosts"));
    command.add("-Djava.net.preferIPv4Stack=true");
    command.add("-Dlog4j.configuration=org/graphmine/engine/launch/local/task-log4j.properties");
    command.add("-Dgraphmine.logLevel=WARN");
    command.add("-cp");
    command.add(
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(List.of(PlainGiraphJob.class.getName(), id, "" + task, "" + attempt));
    return new ProcessBuilder(command)
        .directory(folder.getParent().toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
        .start();
  }

  private String log() {
    try {
      return Files.readString(folder.resolve("log"));
    } catch (IOException e) {
      return e.toString();
    }
  }

  /** How often a task was started. Task 0 is the master. */
  int attempts(int task) {
    return attempts[task];
  }

  /** The sum of a counter over the attempts that succeeded. */
  long counter(String group, String name) throws IOException {
    long sum = 0;
    for (int task = 0; task < tasks.length; task++) {
      Counters counters = new Counters();
      counters.readFields(
          ByteStreams.newDataInput(Files.readAllBytes(folder.resolve("counters-" + task))));
      sum += counters.findCounter(group, name).getValue();
    }
    return sum;
  }

  /** The lines of output of each worker. */
  List<List<String>> output() throws IOException {
    List<List<String>> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        lines.add(Files.readAllLines(file));
      }
    }
    return lines;
  }

  /** One attempt of a task. Takes the job's id, and the numbers of the task and the attempt. */
  public static void main(String[] args) throws IOException, InterruptedException {
    int task = Integer.parseInt(args[1]);
    UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser("example"));
    JobConf conf = new JobConf(args[0] + "/job.xml");
    conf.setInt("mapreduce.task.partition", task);
    TaskAttemptID attempt =
        new TaskAttemptID("plain", 1, TaskType.MAP, task, Integer.parseInt(args[2]));
    CountingReporter reporter = new CountingReporter();
    RecordReader<Object, Object> oneRecord = oneRecord();
    new GraphMapper<>()
        .run(
            new WrappedMapper<>()
                .getMapContext(
                    new MapContextImpl<>(conf, attempt, oneRecord, null, null, reporter, null)));
    Files.write(Path.of(args[0], "counters-" + task), WritableUtils.toByteArray(reporter.counters));
    System.exit(0);
  }

  @SuppressWarnings("unchecked") // Giraph's mapper never looks at the record.
  private static RecordReader<Object, Object> oneRecord() throws IOException, InterruptedException {
    return (RecordReader<Object, Object>)
        (RecordReader<?, ?>) new BspInputFormat().createRecordReader(null, null);
  }

  private static final class CountingReporter extends StatusReporter {
    private final Counters counters = new Counters();

    @Override
    public Counter getCounter(Enum<?> name) {
      return counters.findCounter(name);
    }

    @Override
    public Counter getCounter(String group, String name) {
      return counters.findCounter(group, name);
    }

    @Override
    public void progress() {}

    @Override
    public float getProgress() {
      return 0;
    }

    @Override
    public void setStatus(String status) {}
  }
}
