package org.graphmine.engine.security;

import static com.google.common.base.Preconditions.checkState;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.bsp.BspService;
import org.apache.giraph.zk.ZooKeeperManager;
import org.apache.zookeeper.ClientCnxn;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.Op;
import org.apache.zookeeper.ZooDefs.Ids;
import org.apache.zookeeper.ZooDefs.Perms;
import org.apache.zookeeper.ZooKeeper;
import org.apache.zookeeper.data.ACL;

/** Gives a job's ZooKeeper nodes an ACL that admits only those who have the run's secret. */
final class JobNodes {
  private JobNodes() {}

  /** Logs this JVM's Giraph in, and returns one of its clients. */
  static ZooKeeper logIn(RunSecret secret) {
    try {
      List<ZooKeeper> clients = giraphsClients();
      checkState(!clients.isEmpty(), "Giraph's ZooKeeper client was not found");
      clients.forEach(secret::logIn);
      return clients.get(0);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Giraph's ZooKeeper client is not accessible", e);
    }
  }

  /** Makes the job's root private, and every node that this JVM's Giraph will create. */
  static void makePrivate(ZooKeeper client, AuthenticatedConfiguration conf, RunSecret secret) {
    // Giraph names this list, which is mutable, wherever it creates a node. A ZooKeeper server
    // uses it too, so none may run in this JVM.
    Ids.OPEN_ACL_UNSAFE.set(0, Ids.CREATOR_ALL_ACL.get(0));
    String root = ZooKeeperManager.getBasePath(conf) + BspService.BASE_DIR + "/" + conf.getJobId();
    try {
      claim(client, root, secret);
    } catch (KeeperException e) {
      throw new IllegalStateException("cannot make ZooKeeper's node " + root + " private", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /**
   * A service makes its first request in its constructor, when nothing refers to it yet but the
   * threads of its ZooKeeper client, whose watcher it is.
   */
  private static List<ZooKeeper> giraphsClients() throws IllegalAccessException {
    Thread[] threads = new Thread[2 * Thread.activeCount() + 16];
    int count = Thread.enumerate(threads);
    List<ZooKeeper> clients = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (threads[i].getClass().getName().equals(ClientCnxn.class.getName() + "$EventThread")
          && read(threads[i], "this$0", "watchManager", "defaultWatcher")
              instanceof BspService<?, ?, ?> service) {
        clients.add((ZooKeeper) read(service.getZkExt(), "zooKeeper"));
      }
    }
    return clients;
  }

  private static Object read(Object start, String... fields) throws IllegalAccessException {
    Object found = start;
    for (String field : fields) {
      found = FieldUtils.readField(found, field, true);
    }
    return found;
  }

  /**
   * Creates the job's root node, or checks that another task of the run did. Job ids can be
   * foreseen, so a stranger could have made it first; the signature in its data tells.
   */
  static void claim(ZooKeeper client, String root, RunSecret secret)
      throws KeeperException, InterruptedException {
    createParents(client, root);
    byte[] signature = secret.sign("node " + root);
    try {
      // Anyone may delete an empty child of the shared parent, so the root is never empty.
      client.multi(
          List.of(
              Op.create(root, signature, Ids.CREATOR_ALL_ACL, CreateMode.PERSISTENT),
              Op.create(
                  root + BspService.APPLICATION_ATTEMPTS_DIR,
                  null,
                  Ids.CREATOR_ALL_ACL,
                  CreateMode.PERSISTENT)));
    } catch (KeeperException.NodeExistsException exists) {
      checkState(
          MessageDigest.isEqual(signature, client.getData(root, false, null)),
          "ZooKeeper's node %s was not made by this run",
          root);
    }
  }

  /** All users' jobs share these nodes, so they are open, as Giraph would make them. */
  private static void createParents(ZooKeeper client, String path)
      throws KeeperException, InterruptedException {
    for (int end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1)) {
      String parent = path.substring(0, end);
      try {
        if (client.exists(parent, false) == null) {
          // ZooKeeper looks for null in the list, which List.of does not allow.
          List<ACL> open = new ArrayList<>(List.of(new ACL(Perms.ALL, Ids.ANYONE_ID_UNSAFE)));
          client.create(parent, null, open, CreateMode.PERSISTENT);
        }
      } catch (KeeperException.NodeExistsException | KeeperException.NoAuthException there) {
        // Another task was faster, or the node is an administrator's. The root's creation decides.
      }
    }
  }
}
