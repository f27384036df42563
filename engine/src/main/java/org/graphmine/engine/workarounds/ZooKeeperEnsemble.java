package org.graphmine.engine.workarounds;

import java.io.IOException;
import org.apache.giraph.bsp.BspService;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.ZKUtil;
import org.apache.zookeeper.ZooKeeper;
import org.graphmine.engine.security.RunSecret;

/**
 * A cluster's ZooKeeper: the client checks that it responds, and deletes a job's nodes from it.
 *
 * @param secret what opens the job's nodes, and must be given to its tasks
 */
public record ZooKeeperEnsemble(String address, RunSecret secret) {
  private static final int SESSION_MILLIS = 10_000;

  /** For a new job, with a new secret. */
  public ZooKeeperEnsemble(String address) {
    this(address, RunSecret.create());
  }

  /** Returns once the ensemble has answered. */
  public boolean checkConnection() throws IOException, InterruptedException, KeeperException {
    ZooKeeper client = new ZooKeeper(address, SESSION_MILLIS, event -> {});
    try {
      client.exists("/", false);
      return true;
    } finally {
      client.close();
    }
  }

  /** Giraph removes a job's nodes only when the job succeeds. */
  public void deleteJobNodes(String basePath, String jobId) throws IOException {
    ZooKeeper client = new ZooKeeper(address, SESSION_MILLIS, event -> {});
    try {
      try {
        secret.logIn(client);
        ZKUtil.deleteRecursive(client, basePath + BspService.BASE_DIR + "/" + jobId);
      } catch (KeeperException absentOrUnreachable) {
        // At worst a few kilobytes of unused nodes remain, which must not fail the run.
      } finally {
        client.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
