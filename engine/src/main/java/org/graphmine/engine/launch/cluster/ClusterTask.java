package org.graphmine.engine.launch.cluster;

import java.io.IOException;
import org.apache.giraph.graph.GraphTaskManager;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Mapper;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.conf.JobUserLogin;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.launch.SingleJvmWork;
import org.graphmine.engine.security.AuthenticatedTask;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.Location;

/**
 * The map task of a job on a cluster. It replaces Giraph's {@code GraphMapper}, so that the client
 * learns why a task failed. {@code GraphMapper} first serialises the exception with Kryo, which on
 * Java 17 often throws another exception that hides it.
 */
public final class ClusterTask extends Mapper<Object, Object, Object, Object> {

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    new JobUserLogin().setup();
    Configuration conf = context.getConfiguration();
    HadoopFile.useConfiguration(conf);
    JobFolder folder = Serialization.fromText(ConfOptions.JOB_FOLDER.get(conf), JobFolder.class);
    int task = context.getTaskAttemptID().getTaskID().getId();
    TaskHeartbeat heartbeat =
        new TaskHeartbeat(
            TaskHeartbeat.folderOf(folder, context.getJobID().toString()),
            task,
            System.getenv("NM_HOST"));
    try (heartbeat) {
      folder.markStarted(task);
      heartbeat.start(ConfOptions.SILENT_SECONDS.get(conf));
      String output = ConfOptions.OUTPUT.get(conf);
      if (!output.isEmpty()) {
        SingleJvmWork.runFrom(folder, Serialization.fromText(output, Location.class));
      } else {
        GraphTaskManager<?, ?, ?> giraph = AuthenticatedTask.onCluster(context);
        giraph.setup(null);
        giraph.execute();
        giraph.cleanup();
        giraph.sendWorkerCountersAndFinishCleanup();
      }
    } catch (IOException | RuntimeException | Error fault) {
      folder.reportFailure(fault);
      throw fault;
    }
  }
}
