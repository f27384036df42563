package org.graphmine.engine.launch.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.IntMath;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobCode;
import org.graphmine.engine.launch.JobLauncher;
import org.graphmine.engine.launch.JobRequest;
import org.graphmine.engine.launch.JobWatch;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.RunMode;
import org.graphmine.engine.launch.SingleJvmWork;
import org.graphmine.engine.workarounds.GiraphSettings;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/** Runs each task as a child JVM on this machine. */
public final class EmbeddedLauncher implements JobLauncher {
  private static final long YOUNG_BYTES = 96L << 20;
  private static final int POLL_MILLIS = 10;
  private static final int POLLS_PER_PROGRESS = 10;

  private final PendingResult result;
  private final RunOptions options;
  private final Consumer<Progress> listener;
  private final ChildJvms children;
  private boolean ranGiraph;

  public EmbeddedLauncher(PendingResult result, RunOptions options, Consumer<Progress> listener) {
    this.result = result;
    this.options = options;
    this.listener = listener;
    this.children = new ChildJvms(options, result);
  }

  @Override
  public Location workspace() {
    return result.workspace();
  }

  @Override
  public int threadsPerWorker() {
    return IntMath.divide(
        Runtime.getRuntime().availableProcessors(), options.workers(), RoundingMode.UP);
  }

  @Override
  public long heapOfOneTask() {
    return children.heapFor(1);
  }

  @Override
  public JobOutcome.Finished runJob(JobRequest job) throws IOException {
    MachineMemory.here().requireRoomFor(options.workers());
    ranGiraph = true;
    JobWatch watch = watchFor(job);
    JobFolder folder = watch.folder();
    String classPath = classPathFor(new ArrayList<>(job.analyses()), folder);
    // The JVMs are started first, so that they boot while their settings are being built.
    for (int task = 0; task < options.workers(); task++) {
      children.start(
          options.workers(),
          job.engine() == Engine.BLOCK ? heapForBlocks() : List.of(),
          classPath,
          EmbeddedTask.class,
          folder.root().toString(),
          Integer.toString(task));
    }
    GiraphSettings settings =
        new GiraphSettings(job.planFor(folder), job.engine(), options, threadsPerWorker())
            .embedded();
    folder.put(EmbeddedTask.SETTINGS, new HashMap<>(settings.with(options.settings())));
    return await(watch);
  }

  /** Runs the steps of a job in one child, without Giraph. */
  JobOutcome.Finished runDirectly(JobRequest job) throws IOException {
    JobWatch watch = watchFor(job);
    return runInOneChild(job.planFor(watch.folder()), heapForBlocks(), watch);
  }

  /** The class path on which a child finds graphmine and the classes of some work. */
  private static String classPathFor(Serializable work, JobFolder folder) throws IOException {
    JobCode code = new JobCode().addClassesOf(work);
    List<String> entries = new ArrayList<>(code.classPath());
    if (code.hasInMemoryClasses()) {
      LocalFile jar = (LocalFile) folder.root().resolve("classes.jar");
      code.writeJar(jar);
      // First, since the source launcher prefers its own classes to those on the class path.
      entries.add(0, jar.absolutePath());
    }
    return String.join(File.pathSeparator, entries);
  }

  private JobWatch watchFor(JobRequest job) throws IOException {
    return JobWatch.create(
        workspace(), job.input().splits(threadsPerWorker() * options.workers()).size(), listener);
  }

  /**
   * The block engine allocates a few large long-lived arrays, and many short-lived packets. By
   * default, the collector grows the young generation for the packets until it is half of the
   * resident memory.
   */
  private List<String> heapForBlocks() {
    long young = Math.min(YOUNG_BYTES, children.heapFor(options.workers()) / 4);
    // A heap costs nothing until it is touched, while each enlargement takes a full collection.
    return List.of("-Xmn" + (young >> 10) + "k", "-XX:InitialRAMPercentage=10");
  }

  @Override
  public JobOutcome.Finished runAlone(LocalWork work) throws IOException {
    return runInOneChild(work, List.of(), JobWatch.create(workspace(), 1, listener));
  }

  private JobOutcome.Finished runInOneChild(
      Serializable work, List<String> heapOptions, JobWatch watch) throws IOException {
    watch.folder().put(SingleJvmWork.FILE, work);
    children.start(
        1,
        heapOptions,
        classPathFor(work, watch.folder()),
        LocalWorker.class,
        watch.folder().root().toString(),
        result.folder().toString());
    return await(watch);
  }

  private JobOutcome.Finished await(JobWatch watch) throws IOException {
    SilenceWatch silence = children.watchForSilence(listener);
    for (int polls = 0; ; polls++) {
      // Check the processes first: a failing task writes its outcome before it exits.
      boolean died = children.anyHasEnded();
      JobOutcome outcome = watch.outcome().orElse(null);
      if (outcome instanceof JobOutcome.Finished finished) {
        return finished;
      } else if (outcome instanceof JobOutcome.Failed failed) {
        throw failure(failed);
      } else if (died) {
        throw children.explainEnd();
      }
      silence.check(System.nanoTime());
      if (polls % POLLS_PER_PROGRESS == 0) {
        watch.reportProgress();
      }
      JobWatch.pause(POLL_MILLIS);
    }
  }

  /** A reported lost connection usually means that another task died, so this waits to see that. */
  private RunFailedException failure(JobOutcome.Failed failed) throws IOException {
    if (failed.outOfMemory()) {
      return children.outOfMemory();
    }
    JobWatch.pause(POLL_MILLIS);
    return children.explain("the job failed: " + failed.message());
  }

  @Override
  public void release() {
    children.killAll();
  }

  @Override
  public void abandon() {
    children.close();
  }

  @Override
  public String log() throws IOException {
    LocalFile log = children.log();
    return log.exists() ? new String(Files.readAllBytes(log.path()), UTF_8) : "";
  }

  /** Work for one machine involves no Giraph, whatever the options said. */
  @Override
  public void describe(Summary summary) {
    (ranGiraph ? RunMode.EMBEDDED : RunMode.DIRECT).describe(summary);
  }
}
