package org.graphmine.engine.launch;

import java.io.IOException;
import org.apache.giraph.graph.GraphTaskManager;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Mapper;
import org.graphmine.engine.hooks.FaultReporter;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.storage.Location;

/**
 * The map task of a job on a cluster. It replaces Giraph's {@code GraphMapper}, so that the client
 * learns why a task failed. {@code GraphMapper} first serialises the exception with Kryo, which on
 * Java 17 often throws another exception that hides it.
 */
public final class ClusterTask extends Mapper<Object, Object, Object, Object> {
  static final String FOLDER = "graphmine.internal.jobFolder";

  /** Set for {@link LocalWork}: where its files go. */
  static final String OUTPUT = "graphmine.internal.output";

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    Configuration conf = context.getConfiguration();
    JobFolder folder = Serialization.fromText(conf.get(FOLDER), JobFolder.class);
    try {
      folder.markStarted(context.getTaskAttemptID().getTaskID().getId());
      if (conf.get(OUTPUT) != null) {
        LocalWorker.work(folder, Serialization.fromText(conf.get(OUTPUT), Location.class));
      } else {
        GraphTaskManager<?, ?, ?> giraph = new GraphTaskManager<>(context);
        giraph.setup(null);
        giraph.execute();
        giraph.cleanup();
        giraph.sendWorkerCountersAndFinishCleanup();
      }
    } catch (IOException | RuntimeException | Error fault) {
      FaultReporter.report(folder, fault);
      throw fault;
    }
  }
}
