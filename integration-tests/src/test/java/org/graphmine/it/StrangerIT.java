package org.graphmine.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.conf.Configuration;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.ZooDefs.Ids;
import org.apache.zookeeper.ZooKeeper;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarProgram;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.security.RunSecret;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A connection without the secret is dropped, and the run goes on. Ports are read from /proc. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(MiniCluster.Provider.class)
class StrangerIT {
  private static final int WORKERS = 2;
  private static final int PATH_LENGTH = 12;
  private static final int PATIENCE_MILLIS = 30_000;

  @TempDir Path folder;

  /** Hops from vertex 0. Each worker leaves its process id in a folder, and waits for "go". */
  private record PausedDistance(String folder) implements ScalarProgram {
    @Override
    public double initial(VertexId id, GraphFacts graph) {
      try {
        Files.writeString(Path.of(folder, "workers", "" + ProcessHandle.current().pid()), "");
        while (Files.exists(Path.of(folder)) && !Files.exists(Path.of(folder, "go"))) {
          Thread.sleep(20);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return id.toString().equals("0") ? 0 : identity();
    }

    @Override
    public double combine2(double weight, double distance) {
      return distance + 1;
    }

    @Override
    public double identity() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double combineAll(double left, double right) {
      return Math.min(left, right);
    }

    @Override
    public double assign(double old, double fold) {
      return Math.min(old, fold);
    }
  }

  private interface Visit {
    void make(List<Integer> ports) throws Exception;
  }

  @Test
  void anEmbeddedRunDropsStrangersAndFinishes() throws Exception {
    whileARunIsPaused(
        new RunOptions().engine(Engine.VERTEX),
        ports -> {
          assertThat(ports).as("the workers, the master and ZooKeeper").hasSize(WORKERS + 2);
          for (int port : ports) {
            sendStrayTraffic(port);
            assertZooKeeperClientIsDropped(port, false);
            assertZooKeeperClientIsDropped(port, true);
          }
        });
  }

  @Test
  @Tag(MiniCluster.TAG)
  @ResourceLock(MiniCluster.LOCK)
  void aClusterRunDropsStrangersAndKeepsItsNodesPrivate(MiniCluster cluster) throws Exception {
    Configuration site = new Configuration(false);
    site.addResource(cluster.conf().resolve("giraph-site.xml").toUri().toURL());
    ZooKeeper stranger = new ZooKeeper(site.get("giraph.zkList"), PATIENCE_MILLIS, event -> {});
    List<String> jobs = new ArrayList<>();
    try {
      whileARunIsPaused(
          new RunOptions().cluster(cluster.conf()),
          ports -> {
            assertThat(ports).hasSize(WORKERS);
            for (int port : ports) {
              sendStrayTraffic(port);
            }
            jobs.add(
                stranger.getChildren("/_hadoopBsp", false).stream().max(String::compareTo).get());
            String root = "/_hadoopBsp/" + jobs.get(0);
            for (String node : List.of(root, root + "/_masterElectionDir")) {
              assertThatThrownBy(() -> stranger.getChildren(node, false))
                  .isInstanceOf(KeeperException.NoAuthException.class);
              assertThatThrownBy(() -> createChild(stranger, node))
                  .isInstanceOf(KeeperException.NoAuthException.class);
            }
          });
      assertThat(stranger.getChildren("/_hadoopBsp", false)).doesNotContainAnyElementsOf(jobs);
    } finally {
      stranger.close();
    }
  }

  private void whileARunIsPaused(RunOptions options, Visit visit) throws Exception {
    File workers = Files.createDirectory(folder.resolve("workers")).toFile();
    StringBuilder edges = new StringBuilder();
    for (int vertex = 0; vertex < PATH_LENGTH; vertex++) {
      edges.append(vertex).append(' ').append(vertex + 1).append('\n');
    }
    Path input = Files.writeString(folder.resolve("edges.txt"), edges);
    ScalarGimv task =
        new ScalarGimv("hops", new PausedDistance(folder.toString()), Convergence.fixedPoint());
    FutureTask<Double> run =
        new FutureTask<>(
            () ->
                org.graphmine.api.Graphmine.graph(input.toString())
                    .running(options.workers(WORKERS))
                    .compute(task)
                    .values()
                    .get("" + PATH_LENGTH));
    Thread thread = new Thread(run);
    thread.start();
    try {
      Graphmine.await("the workers", () -> run.isDone() || workers.list().length == WORKERS);
      List<Integer> ports = new ArrayList<>();
      for (String pid : workers.list()) {
        ListeningSocket.of(Long.parseLong(pid)).forEach(socket -> ports.add(socket.port()));
      }
      if (!run.isDone()) {
        visit.make(ports);
      }
    } finally {
      Files.createFile(folder.resolve("go"));
      thread.join();
    }
    assertThat(run.get()).isEqualTo(PATH_LENGTH);
  }

  private static void sendStrayTraffic(int port) throws IOException {
    byte[] frame = new byte[64];
    Arrays.fill(frame, Byte.MAX_VALUE);
    assertDropped(port, ByteBuffer.wrap(frame).putInt(frame.length - Integer.BYTES).array());
    assertDropped(port, "GET /index.html HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.getOutputStream().write(0);
      // Closing then sends a reset.
      socket.setSoLinger(true, 0);
    }
  }

  /** Fails by a timeout if the server leaves the connection open. */
  private static void assertDropped(int port, byte[] bytes) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.getOutputStream().write(bytes);
      try {
        assertThat(socket.getInputStream().transferTo(OutputStream.nullOutputStream()))
            .as("no more than a challenge is sent")
            .isLessThanOrEqualTo(32);
      } catch (SocketException closedWithBytesUnread) {
        assertThat(closedWithBytesUnread).hasMessageContaining("reset");
      }
    }
  }

  private static void assertZooKeeperClientIsDropped(int port, boolean withAnotherSecret)
      throws Exception {
    ZooKeeper client = new ZooKeeper("127.0.0.1:" + port, PATIENCE_MILLIS, event -> {});
    try {
      if (withAnotherSecret) {
        RunSecret.create().logIn(client);
      }
      assertThatThrownBy(() -> client.getChildren("/", false))
          .isInstanceOf(KeeperException.ConnectionLossException.class);
    } finally {
      client.close();
    }
  }

  private static void createChild(ZooKeeper client, String parent) throws Exception {
    client.create(parent + "/stray", null, Ids.OPEN_ACL_UNSAFE, CreateMode.EPHEMERAL);
  }
}
