package org.graphmine.localcluster;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.logging.LogManager;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.HdfsConfiguration;
import org.apache.hadoop.hdfs.server.datanode.DataNode;
import org.apache.hadoop.hdfs.server.namenode.NameNode;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.v2.hs.JobHistoryServer;
import org.apache.hadoop.metrics2.lib.DefaultMetricsSystem;
import org.apache.hadoop.net.NetUtils;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.service.Service;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.nodemanager.NodeManager;
import org.apache.hadoop.yarn.server.resourcemanager.ResourceManager;
import org.apache.log4j.PropertyConfigurator;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.slf4j.LoggerFactory;

/** Runs ZooKeeper and Hadoop's own daemons in this JVM, until it is told to end. */
final class LocalCluster {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int POLL_MILLIS = 50;
  private static final int ZOOKEEPER_TICK_MILLIS = 2000;
  private static final int UNLIMITED_CONNECTIONS = 0;
  private static final String SUPERUSER = "hdfs";

  /** Any user may add to these. The history server would make its own for the superuser alone. */
  private static final List<String> SHARED_FOLDERS =
      List.of(
          "/",
          "/tmp",
          "/tmp/hadoop-yarn",
          "/tmp/hadoop-yarn/staging",
          "/tmp/hadoop-yarn/staging/history");

  private final ClusterFolder folder;

  /** What to close at the end, the newest first. */
  private final Deque<Closeable> running = new ArrayDeque<>();

  private LocalCluster(ClusterFolder folder) {
    this.folder = folder;
    running.push(folder);
  }

  /**
   * Takes the folder, which must be on the class path, Hadoop's jars, the host's name, and {@code
   * simple} or {@code kerberos}.
   */
  public static void main(String[] args) throws InterruptedException {
    Path root = Path.of(args[0]);
    boolean kerberos = args[3].equals("kerberos");
    try {
      ClusterFolder folder = new ClusterFolder(root);
      LocalCluster cluster = new LocalCluster(folder);
      Runtime.getRuntime().addShutdownHook(new Thread(cluster::stop));
      folder.configure(Path.of(args[1]), args[2], kerberos);
      System.setProperty("java.io.tmpdir", folder.data().toString());
      System.setProperty("cluster.logs", root.resolve("logs").toString());
      PropertyConfigurator.configure(LocalCluster.class.getResource("daemon-log4j.properties"));
      cluster.start(kerberos);
      if (kerberos) {
        System.out.println("To log in: export " + KerberosRealm.environment(folder.data()));
      }
    } catch (IOException | RuntimeException | Error fault) {
      // Without the exit, the threads of the daemons that did start would keep the JVM alive.
      LoggerFactory.getLogger(LocalCluster.class).error("The cluster did not start", fault);
      System.err.println("local-cluster: " + fault.getMessage() + ".");
      System.exit(1);
    }
    System.out.println("The cluster is ready: pass --cluster " + root + ". Ctrl-C stops it.");
    Thread.currentThread().join();
  }

  private synchronized void start(boolean kerberos) throws IOException, InterruptedException {
    // Guice warns on the terminal that several daemons serve web pages from one JVM.
    LogManager.getLogManager().reset();
    // Lets several daemons register their metrics in one JVM.
    DefaultMetricsSystem.setMiniClusterMode(true);
    startZooKeeper();
    if (kerberos) {
      running.push(new KerberosRealm(folder.data()));
      startHdfs(new HdfsConfiguration(), KerberosRealm.USER);
      startHdfs(secondHdfs(), KerberosRealm.USER);
    } else {
      // Whoever runs the NameNode is its superuser, whom no permission stops.
      UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser(SUPERUSER));
      startHdfs(new HdfsConfiguration(), System.getProperty("user.name"));
    }
    startService(new JobHistoryServer(), new JobConf());
    startYarn();
    folder.announce();
    running.push(folder::withdraw);
  }

  private void startZooKeeper() throws IOException, InterruptedException {
    Configuration giraph = new Configuration(false);
    giraph.addResource("giraph-site.xml");
    System.setProperty("zookeeper.forceSync", "no");
    Path data = folder.data().resolve("zookeeper");
    ServerCnxnFactory connections =
        ServerCnxnFactory.createFactory(
            NetUtils.createSocketAddr(giraph.get("giraph.zkList")), UNLIMITED_CONNECTIONS);
    running.push(connections::shutdown);
    connections.startup(new ZooKeeperServer(data.toFile(), data.toFile(), ZOOKEEPER_TICK_MILLIS));
  }

  private Configuration secondHdfs() {
    Configuration conf = new HdfsConfiguration();
    FileSystem.setDefaultUri(conf, conf.get("local-cluster.second.fs"));
    conf.set("hadoop.tmp.dir", folder.data().resolve("second").toString());
    return conf;
  }

  private void startHdfs(Configuration conf, String user) throws IOException, InterruptedException {
    NameNode.format(new Configuration(conf));
    NameNode names = new NameNode(new Configuration(conf));
    running.push(names::stop);
    DataNode blocks = DataNode.createDataNode(new String[0], new Configuration(conf));
    running.push(blocks::shutdown);
    await("HDFS", () -> names.getNamesystem().getCapacityTotal() > 0 && !names.isInSafeMode());
    createFolders(FileSystem.get(conf), user);
  }

  private static void createFolders(FileSystem files, String user) throws IOException {
    for (String name : SHARED_FOLDERS) {
      org.apache.hadoop.fs.Path shared = new org.apache.hadoop.fs.Path(name);
      files.mkdirs(shared);
      files.setPermission(shared, new FsPermission("1777"));
    }
    org.apache.hadoop.fs.Path home = new org.apache.hadoop.fs.Path("/user", user);
    files.mkdirs(home);
    files.setOwner(home, user, null);
  }

  private void startYarn() throws IOException, InterruptedException {
    ResourceManager resources = new ResourceManager();
    startService(resources, new YarnConfiguration());
    startService(new NodeManager(), new YarnConfiguration());
    // Containers are killed outright, which spares the node manager its wait for them.
    running.push(LocalCluster::killContainers);
    await("YARN", () -> resources.getResourceScheduler().getNumClusterNodes() > 0);
  }

  private void startService(Service service, Configuration configuration) {
    running.push(service);
    service.init(configuration);
    service.start();
  }

  private static void await(String what, BooleanSupplier isUp)
      throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!isUp.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException(what + " did not come up. See logs/daemons.log");
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private synchronized void stop() {
    for (Closeable part : running) {
      try {
        part.close();
      } catch (IOException | RuntimeException fault) {
        LoggerFactory.getLogger(LocalCluster.class).warn("A daemon did not stop cleanly", fault);
      }
    }
    // YARN may have replaced a killed application master before it stopped.
    killContainers();
  }

  private static void killContainers() {
    // Listed first, since a process whose parent has died is no longer a descendant.
    List<ProcessHandle> processes = ProcessHandle.current().descendants().toList();
    processes.forEach(ProcessHandle::destroyForcibly);
  }
}
