package org.graphmine.engine.workarounds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.giraph.bsp.BspService;
import org.apache.giraph.master.DefaultMasterObserver;
import org.apache.giraph.zk.ZooKeeperManager;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.Op;
import org.apache.zookeeper.ZooDefs;
import org.apache.zookeeper.ZooKeeper;
import org.graphmine.engine.security.AuthenticatedConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Creates the next superstep's ZooKeeper nodes ahead of time, in one asynchronous request.
 *
 * <p>A Giraph worker that finds a parent node missing creates the path from the root, with one
 * round trip for each level, three times in each superstep. That is over half of all requests. If
 * this request is late or fails, the workers still create the nodes themselves.
 */
public final class BarrierPreparer extends DefaultMasterObserver {
  private static final List<String> CHILD_NODES =
      List.of(
          "",
          BspService.WORKER_HEALTHY_DIR,
          BspService.WORKER_FINISHED_DIR,
          BspService.WORKER_FINISHED_DIR + BspService.METRICS_DIR,
          BspService.WORKER_FINISHED_DIR + BspService.COUNTERS_DIR);

  private @Nullable ZooKeeper client;

  @Override
  public void preSuperstep(long superstep) {
    // A task that is still starting would take the highest superstep node as the current one.
    if (superstep < 0) {
      return;
    }
    String next =
        ZooKeeperManager.getBasePath(getConf())
            + BspService.BASE_DIR
            + ("/" + getConf().getJobId() + BspService.APPLICATION_ATTEMPTS_DIR)
            + ("/0" + BspService.SUPERSTEP_DIR + "/" + (superstep + 1));
    List<Op> creations =
        CHILD_NODES.stream()
            .map(
                node ->
                    Op.create(
                        next + node, null, ZooDefs.Ids.OPEN_ACL_UNSAFE, CreateMode.PERSISTENT))
            .toList();
    client().multi(creations, (status, path, context, results) -> {}, null);
  }

  private ZooKeeper client() {
    if (client == null) {
      try {
        client =
            new ZooKeeper(
                getConf().getZookeeperList(), getConf().getZooKeeperSessionTimeout(), event -> {});
        AuthenticatedConfiguration.secretOf(getConf()).logIn(client);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return client;
  }
}
