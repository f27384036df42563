package org.graphmine.engine.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException.NoAuthException;
import org.apache.zookeeper.KeeperException.NotEmptyException;
import org.apache.zookeeper.ZooDefs.Ids;
import org.apache.zookeeper.ZooKeeper;
import org.graphmine.engine.workarounds.EmbeddedZooKeeper;
import org.graphmine.engine.workarounds.ZooKeeperEnsemble;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a ZooKeeper that anyone may use, as a cluster's is. */
class JobNodesTest {
  private static ZooKeeperEnsemble ensemble;
  private static ZooKeeper task;
  private static ZooKeeper stranger;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    ensemble = new ZooKeeperEnsemble(EmbeddedZooKeeper.start(folder.resolve("data")));
    task = new ZooKeeper(ensemble.address(), 60_000, event -> {});
    ensemble.secret().logIn(task);
    stranger = new ZooKeeper(ensemble.address(), 60_000, event -> {});
    RunSecret.create().logIn(stranger);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    task.close();
    stranger.close();
  }

  @Test
  void onlyTheRunCanUseAndDeleteItsNodes() throws Exception {
    String root = "/base/_hadoopBsp/job_1";
    JobNodes.claim(task, root, ensemble.secret());
    JobNodes.claim(task, root, ensemble.secret());

    assertThatThrownBy(() -> stranger.getChildren(root, false)).isInstanceOf(NoAuthException.class);
    assertThatThrownBy(() -> stranger.setData(root, null, -1)).isInstanceOf(NoAuthException.class);
    assertThatThrownBy(() -> create(root + "/_haltComputation"))
        .isInstanceOf(NoAuthException.class);
    assertThatThrownBy(() -> stranger.delete(root, -1)).isInstanceOf(NotEmptyException.class);
    create("/base/_hadoopBsp/job_2");

    ensemble.deleteJobNodes("/base", "job_1");
    assertThat(stranger.getChildren("/base/_hadoopBsp", false)).containsExactly("job_2");
  }

  @Test
  void aRootThatSomeoneElseMadeIsRefused() throws Exception {
    create("/job_3");

    assertThatThrownBy(() -> JobNodes.claim(task, "/job_3", ensemble.secret()))
        .hasMessageContaining("/job_3 was not made by this run");
  }

  private static void create(String path) throws Exception {
    stranger.create(path, null, Ids.OPEN_ACL_UNSAFE, CreateMode.PERSISTENT);
  }
}
