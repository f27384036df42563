package org.graphmine.engine.launch.cluster;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.giraph.bsp.BspInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskCompletionEvent;
import org.apache.hadoop.mapreduce.TypeConverter;
import org.apache.hadoop.mapreduce.lib.output.NullOutputFormat;
import org.apache.hadoop.yarn.api.records.ApplicationId;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.TaskJvm;
import org.jspecify.annotations.Nullable;

/** One submission to YARN: a map-only job whose tasks are {@link ClusterTask}s. */
final class YarnJob {
  private static final int EVENTS_AT_ONCE = 100;

  private final YarnClient yarn;
  private final Job job;
  private final ApplicationId id;
  private final List<String> taskFaults = new ArrayList<>();
  private int eventsSeen;
  private YarnApplicationState state = YarnApplicationState.SUBMITTED;
  private FinalApplicationStatus status = FinalApplicationStatus.UNDEFINED;
  private String diagnostics = "";

  YarnJob(JobConf conf, YarnClient yarn) throws IOException {
    this.yarn = yarn;
    this.job = Job.getInstance(conf);
    job.setMapperClass(ClusterTask.class);
    job.setNumReduceTasks(0);
    job.setInputFormatClass(BspInputFormat.class);
    job.setOutputFormatClass(NullOutputFormat.class);
    try {
      job.submit();
    } catch (IOException | InterruptedException | ClassNotFoundException e) {
      throw new RunFailedException(
          "the cluster refused the job: " + firstLine(Throwables.getRootCause(e).getMessage()), e);
    }
    this.id = TypeConverter.toYarn(job.getJobID()).getAppId();
  }

  String id() {
    return id.toString();
  }

  /** The name that Giraph gives the job's node in ZooKeeper. */
  String jobId() {
    return job.getJobID().toString();
  }

  /** Fetches the job's state from YARN. The other methods read the fetched state. */
  void refresh() throws IOException {
    // Only the application master knows why a task failed, and it ends soon after the job.
    if (state == YarnApplicationState.RUNNING) {
      collectTaskFaults();
    }
    try {
      ApplicationReport report = yarn.getApplicationReport(id);
      state = report.getYarnApplicationState();
      status = report.getFinalApplicationStatus();
      diagnostics = Strings.nullToEmpty(report.getDiagnostics());
    } catch (YarnException | IOException e) {
      throw new RunFailedException(
          "lost the connection to YARN while " + id + " ran: " + firstLine(e.getMessage()), e);
    }
  }

  private void collectTaskFaults() {
    try {
      for (TaskCompletionEvent event : job.getTaskCompletionEvents(eventsSeen, EVENTS_AT_ONCE)) {
        eventsSeen++;
        if (event.getStatus() != TaskCompletionEvent.Status.SUCCEEDED) {
          taskFaults.add(String.join("\n", job.getTaskDiagnostics(event.getTaskAttemptId())));
        }
      }
    } catch (IOException masterIsGone) {
      // The application report will show that the application master has ended.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  boolean hasEnded() {
    return status != FinalApplicationStatus.UNDEFINED;
  }

  boolean wasKilled() {
    return status == FinalApplicationStatus.KILLED;
  }

  /** Whether the resource manager was told to kill it, and not its application master. */
  boolean wasKilledThroughYarn() {
    return state == YarnApplicationState.KILLED;
  }

  /** Whether Hadoop ended a task for its silence. The wording depends on Hadoop's version. */
  boolean hasTimedOut() {
    return taskFaults.stream()
        .anyMatch(
            fault -> fault.contains("taskTimedOut: true") || fault.contains("Timed out after"));
  }

  /** Whether a task has been lost. Giraph cannot go on without it, even if YARN starts another. */
  boolean hasLostATask() {
    return !taskFaults.isEmpty();
  }

  /** YARN's message about a container that it killed for exceeding its memory limit, if any. */
  Optional<String> memoryKill() {
    return Stream.concat(taskFaults.stream(), Stream.of(diagnostics))
        .flatMap(String::lines)
        .filter(line -> line.contains("memory limit"))
        .map(line -> line.replaceFirst(".*Current usage: ([^;]*);.*", "$1"))
        .findFirst();
  }

  boolean ranOutOfHeap() {
    return taskFaults.stream()
        .anyMatch(
            fault ->
                fault.matches(
                    "(?s).*(OutOfMemoryError: |[Ee]xit code:? "
                        + TaskJvm.OUT_OF_MEMORY_STATUS
                        + "\\b).*"));
  }

  /** The first line of the first task's failure, or else of the job's diagnostics. */
  String failureReason() {
    return firstLine(taskFaults.isEmpty() ? diagnostics : taskFaults.get(0));
  }

  /** All diagnostics that YARN has reported. */
  String log() {
    return String.join("\n", taskFaults)
        + "\n"
        + diagnostics
        + "\nThe tasks' logs: yarn logs -applicationId "
        + id
        + "\n";
  }

  /** Ends the job, if it has not ended, and waits for that. */
  void kill() throws IOException {
    try {
      yarn.killApplication(id);
    } catch (YarnException e) {
      throw new IOException(id + " could not be killed: " + firstLine(e.getMessage()), e);
    }
  }

  private static String firstLine(@Nullable String text) {
    return Strings.nullToEmpty(text)
        .strip()
        .lines()
        .findFirst()
        .orElse("no reason given")
        .replaceFirst("^\\[[^]]*]\\s*", "");
  }
}
