package org.graphmine.engine.launch.local;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.TaskJvm;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.storage.LocalFile;

/** The child JVMs that do a run's work on this machine. */
final class ChildJvms {
  /** Further options for the children, separated by spaces. */
  private static final String OPTIONS_VARIABLE = "GRAPHMINE_WORKER_OPTS";

  /** A class-data archive for the children, which the command's start script creates. */
  private static final String ARCHIVE_PROPERTY = "graphmine.workerArchive";

  private static final double SHARE_OF_MEMORY = 0.75;

  private static final int KILLED_STATUS = 128 + 9;

  private final RunOptions options;
  private final PendingResult result;
  private final List<Process> children = new ArrayList<>();
  private boolean closed;
  private long heapBytes;
  private boolean areWorkers;

  ChildJvms(RunOptions options, PendingResult result) {
    this.options = options;
    this.result = result;
  }

  /** The file to which the children log. */
  LocalFile log() {
    return (LocalFile) result.folder().resolve(PendingResult.LOG);
  }

  /** The JVM options that the user has set for the children. */
  static List<String> userOptions() {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToList(System.getenv().getOrDefault(OPTIONS_VARIABLE, ""));
  }

  /**
   * Starts a main class, whose first argument is the workspace. It must start a {@link
   * ParentWatchdog}.
   *
   * @param childCount how many children will share the machine's memory
   * @param heapOptions JVM options for the layout of the child's heap
   */
  synchronized void start(
      int childCount,
      List<String> heapOptions,
      String classPath,
      Class<?> mainClass,
      String... arguments)
      throws IOException {
    heapBytes = heapFor(childCount);
    areWorkers = mainClass != LocalWorker.class;
    if (closed) {
      throw new InterruptedIOException("the run was stopped");
    }
    LocalFile workspace = (LocalFile) result.workspace();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(heapOptions);
    command.addAll(jvmOptions(workspace));
    command.addAll(List.of("-cp", classPath, mainClass.getName()));
    command.add(workspace.absolutePath());
    command.addAll(List.of(arguments));
    children.add(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log().path().toFile()))
            .start());
  }

  private List<String> jvmOptions(LocalFile workspace) throws IOException {
    // Giraph listens on whatever its host's name resolves to. With this file as the only source of
    // names, Hadoop falls back to localhost, and nothing ever asks a name server.
    Path hosts = workspace.path().resolve("hosts");
    if (!Files.exists(hosts)) {
      Files.writeString(hosts, "127.0.0.1 localhost\n");
    }
    List<String> flags = new ArrayList<>();
    flags.add("-Djdk.net.hosts.file=" + hosts);
    flags.add("-Djava.net.preferIPv4Stack=true");
    flags.add("-Djava.io.tmpdir=" + workspace);
    flags.add("-XX:ErrorFile=" + workspace.resolve("crash-%p.log"));
    flags.add("-XX:-UsePerfData");
    flags.add("-Dlog4j.configuration=org/graphmine/engine/launch/local/task-log4j.properties");
    flags.add("-Dgraphmine.logLevel=" + (options.verbose() ? "INFO" : "WARN"));
    flags.addAll(TaskJvm.flags());
    flags.add("-Xmx" + (heapBytes >> 10) + "k");
    String archive = System.getProperty(ARCHIVE_PROPERTY);
    if (archive != null) {
      flags.add("-XX:SharedArchiveFile=" + archive);
      // Java 25 calls it an error that the archive was made without --add-opens, and then uses it.
      flags.add("-Xlog:cds=off");
    }
    flags.addAll(userOptions());
    return flags;
  }

  /** The heap size in bytes of each child, if {@code childCount} of them run at once. */
  long heapFor(int childCount) {
    return options
        .heapBytes()
        .orElseGet(() -> (long) (SHARE_OF_MEMORY * MachineMemory.here().bytes()) / childCount);
  }

  /** Starts to watch the children that exist now. */
  synchronized SilenceWatch watchForSilence(Consumer<Progress> listener) {
    List<SilenceWatch.Child> watched = new ArrayList<>();
    for (Process child : children) {
      String name =
          areWorkers
              ? "worker " + (watched.size() + 1) + " of " + children.size()
              : "the run's JVM";
      Heartbeat heartbeat = heartbeatOf(child);
      // A garbage collection holds up the heartbeat, but uses processor time.
      watched.add(
          new SilenceWatch.Child(
              name + " (process " + child.pid() + ")",
              () -> List.of(heartbeat.read(), child.info().totalCpuDuration())));
    }
    return new SilenceWatch(watched, options.workerTimeoutSeconds(), listener, System.nanoTime());
  }

  private Heartbeat heartbeatOf(Process child) {
    return new Heartbeat(((LocalFile) result.workspace()).path(), child.pid());
  }

  /** A child exits on its own only if it fails. */
  synchronized boolean anyHasEnded() {
    return !children.stream().allMatch(Process::isAlive);
  }

  /**
   * Describes the end of a child that reported nothing. A heap that exceeds the machine is refused
   * only here, since Java can often start with one, and a small graph then never fills it.
   */
  synchronized RuntimeException explainEnd() {
    long machineBytes = MachineMemory.here().bytes();
    if (heapBytes > machineBytes
        && children.stream()
            .anyMatch(child -> !child.isAlive() && !heartbeatOf(child).hasStarted())) {
      return new BadInputException(
          "Java cannot start with a heap of %d MiB; this machine has %d MiB. Set a smaller --memory, or leave it out."
              .formatted(heapBytes >> 20, machineBytes >> 20));
    }
    return explain(subject() + " ended unexpectedly");
  }

  private String subject() {
    return areWorkers ? "a worker" : "the run";
  }

  /**
   * Describes a failure by a child's exit status if that shows the cause, or else by the symptom.
   */
  synchronized RunFailedException explain(String symptom) {
    if (anyEndedWith(TaskJvm.OUT_OF_MEMORY_STATUS)) {
      return outOfMemory();
    }
    if (anyEndedWith(KILLED_STATUS)) {
      return new RunFailedException(
          subject()
              + " was killed. If you did not do that, the system ran out of memory:"
              + " close other programs, or set --memory to what is free.");
    }
    return new RunFailedException(symptom + ". Run again with --verbose to see the log.");
  }

  private boolean anyEndedWith(int status) {
    return children.stream().anyMatch(child -> !child.isAlive() && child.exitValue() == status);
  }

  RunFailedException outOfMemory() {
    return outOfMemory(
        subject(),
        heapBytes,
        areWorkers && options.engine() == Engine.VERTEX
            ? ", --engine block, which needs far less"
            : "");
  }

  static RunFailedException outOfMemory(String subject, long heapBytes, String otherAdvice) {
    return new RunFailedException(
        "%s ran out of memory with a heap of %d MiB; this machine has %d MiB. Try a larger --memory%s, or one analysis at a time."
            .formatted(subject, heapBytes >> 20, MachineMemory.here().bytes() >> 20, otherAdvice));
  }

  /**
   * Kills the children, and waits until they are gone. A JVM that ended by itself would first wait
   * 0.3 s for the threads that watch its sockets.
   */
  synchronized void killAll() {
    children.forEach(Process::destroyForcibly);
    children.forEach(ChildJvms::awaitExit);
    children.clear();
  }

  /**
   * {@code Process.onExit} would leave a thread of the common pool, which {@code mvn exec:java}
   * waits for.
   */
  private static void awaitExit(Process child) {
    boolean interrupted = false;
    while (child.isAlive()) {
      try {
        child.waitFor();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Kills the children, and prevents any more from starting. */
  synchronized void close() {
    closed = true;
    killAll();
  }
}
