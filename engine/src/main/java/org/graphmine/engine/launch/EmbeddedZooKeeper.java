package org.graphmine.engine.launch;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.zookeeper.server.NIOServerCnxnFactory;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/**
 * A ZooKeeper server on loopback that lives as long as its JVM. The one that Giraph can start
 * itself does not work with current versions, and listens on every interface.
 */
final class EmbeddedZooKeeper {
  static final int SESSION_MILLIS = (int) TimeUnit.HOURS.toMillis(24);

  private static final int TICK_MILLIS = 2000;
  private static final int ANY_NUMBER_OF_CLIENTS = 0;

  private EmbeddedZooKeeper() {}

  /** Starts the server on a free port, and returns its address. */
  static String start(Path folder) throws IOException, InterruptedException {
    // Nothing in it outlives the run, so nothing needs to reach the disk.
    System.setProperty("zookeeper.forceSync", "no");
    System.setProperty("zookeeper.preAllocSize", "64");
    System.setProperty("zookeeper.digest.enabled", "false");
    System.setProperty("zookeeper.jmx.log4j.disable", "true");
    // Requests are served by the thread that reads them, which shortens every barrier.
    System.setProperty("zookeeper.nio.numWorkerThreads", "0");
    File data = Files.createDirectory(folder).toFile();
    ZooKeeperServer server = new ZooKeeperServer(data, data, TICK_MILLIS);
    server.setMaxSessionTimeout(SESSION_MILLIS);
    ServerCnxnFactory connections = new NIOServerCnxnFactory();
    connections.configure(
        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), ANY_NUMBER_OF_CLIENTS);
    connections.startup(server);
    return "127.0.0.1:" + connections.getLocalPort();
  }
}
