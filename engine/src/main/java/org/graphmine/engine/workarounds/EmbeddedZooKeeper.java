package org.graphmine.engine.workarounds;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.concurrent.TimeUnit;
import org.apache.zookeeper.ZooDefs.OpCode;
import org.apache.zookeeper.data.Id;
import org.apache.zookeeper.proto.RequestHeader;
import org.apache.zookeeper.server.FinalRequestProcessor;
import org.apache.zookeeper.server.NIOServerCnxnFactory;
import org.apache.zookeeper.server.PrepRequestProcessor;
import org.apache.zookeeper.server.Request;
import org.apache.zookeeper.server.RequestRecord;
import org.apache.zookeeper.server.ServerCnxn;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.apache.zookeeper.server.auth.DigestAuthenticationProvider;
import org.graphmine.engine.security.RunSecret;
import org.jspecify.annotations.Nullable;

/**
 * A ZooKeeper server on loopback that lives as long as its JVM. The one that Giraph can start
 * itself does not work with current versions, and listens on every interface.
 */
public final class EmbeddedZooKeeper {
  static final int SESSION_MILLIS = (int) TimeUnit.HOURS.toMillis(24);

  private static final int TICK_MILLIS = 2000;
  private static final int UNLIMITED_CLIENTS = 0;

  private EmbeddedZooKeeper() {}

  /** Starts a server that anyone may use, as a cluster's is, and returns its address. */
  public static String start(Path folder) throws IOException, InterruptedException {
    return serve(folder, null);
  }

  /** Starts a server that drops every client without the secret, and returns its address. */
  public static String start(Path folder, RunSecret secret)
      throws IOException, InterruptedException {
    try {
      String digest = DigestAuthenticationProvider.generateDigest(secret.zooKeeperLogin());
      return serve(folder, new Id("digest", digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String serve(Path folder, @Nullable Id required)
      throws IOException, InterruptedException {
    System.setProperty("zookeeper.digest.enabled", "false");
    System.setProperty("zookeeper.jmx.log4j.disable", "true");
    // The selector's own thread reads the requests.
    System.setProperty("zookeeper.nio.numWorkerThreads", "0");
    File data = Files.createDirectory(folder).toFile();
    ZooKeeperServer server = new DirectServer(data, required);
    server.setMaxSessionTimeout(SESSION_MILLIS);
    ServerCnxnFactory connections = new NIOServerCnxnFactory();
    connections.configure(
        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), UNLIMITED_CLIENTS);
    connections.startup(server);
    return "127.0.0.1:" + connections.getLocalPort();
  }

  /**
   * A server that answers on the thread that read the request. The usual one hands each request
   * through three more threads and a log on disk, and a superstep makes over a dozen requests in
   * sequence. Nothing here outlives the run, so no log is needed.
   */
  private static final class DirectServer extends ZooKeeperServer {
    private final Object requestLock = new Object();
    private final @Nullable Id required;

    DirectServer(File data, @Nullable Id required) throws IOException {
      super(data, data, TICK_MILLIS);
      this.required = required;
    }

    /** ZooKeeper's {@code enforce.auth} would be content with any password. */
    @Override
    public void processPacket(ServerCnxn client, RequestHeader header, RequestRecord request)
        throws IOException {
      if (required == null
          || header.getType() == OpCode.auth
          || header.getType() == OpCode.ping
          || client.getAuthInfo().contains(required)) {
        super.processPacket(client, header, request);
      } else {
        client.close(ServerCnxn.DisconnectReason.AUTH_PROVIDER_NOT_FOUND);
      }
    }

    @Override
    protected void setupRequestProcessors() {
      firstProcessor =
          new PrepRequestProcessor(this, new FinalRequestProcessor(this)) {
            @Override
            public void processRequest(Request request) {
              try {
                pRequest(request);
              } catch (RequestProcessorException e) {
                throw new IllegalStateException("ZooKeeper could not serve " + request, e);
              }
            }
          };
    }

    @Override
    public void enqueueRequest(Request request) {
      synchronized (requestLock) {
        submitRequestNow(request);
      }
    }

    /** JMX is not used, and is slow to start. */
    @Override
    protected void registerJMX() {}
  }
}
