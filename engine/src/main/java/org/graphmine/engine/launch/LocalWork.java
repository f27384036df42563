package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/**
 * Work for one machine that is not a Giraph job, such as generating a graph. It gets a heap sized
 * like a worker's: the calling JVM's if that is as large, or else a child's.
 */
@FunctionalInterface
public interface LocalWork extends Serializable {
  /**
   * Does the work.
   *
   * @param folder where its files go
   * @param progress may be called often; only some of the reports are shown
   * @return its statistics
   */
  Summary run(Location folder, Consumer<Progress> progress) throws IOException;
}
