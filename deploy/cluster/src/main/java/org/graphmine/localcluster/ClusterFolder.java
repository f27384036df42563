package org.graphmine.localcluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import org.apache.hadoop.fs.FileUtil;

/** The folder that holds a cluster's configuration, data and logs. One cluster at a time has it. */
final class ClusterFolder implements Closeable {
  private static final String LOCK = ".local-cluster";
  private static final List<String> TEMPLATES =
      List.of(
          "hosts",
          "core-site.xml",
          "hdfs-site.xml",
          "yarn-site.xml",
          "capacity-scheduler.xml",
          "mapred-site.xml",
          "giraph-site.xml",
          "log4j.properties",
          "bin/hadoop");
  private static final List<String> KERBEROS_SITES =
      List.of("core-site.xml", "hdfs-site.xml", "yarn-site.xml", "mapred-site.xml");
  private static final List<String> PORTS =
      List.of("hdfs", "second", "yarn", "scheduler", "tracker", "web", "history", "zookeeper");

  private final Path root;
  private final FileChannel lock;

  /** Takes the folder, unless that would overwrite files which no local cluster wrote. */
  ClusterFolder(Path root) throws IOException {
    this.root = root;
    if (!Files.exists(root.resolve(LOCK))) {
      refuseForeignFiles();
    }
    lock = FileChannel.open(root.resolve(LOCK), CREATE, WRITE);
    if (lock.tryLock() == null) {
      throw new IOException(
          "a cluster already runs in " + root + ". Stop it, or name another folder");
    }
    withdraw();
    FileUtil.fullyDelete(data().toFile());
    FileUtil.fullyDelete(root.resolve("logs").toFile());
  }

  private void refuseForeignFiles() throws IOException {
    for (String name :
        Stream.concat(TEMPLATES.stream(), Stream.of("data", "logs", "ready")).toList()) {
      if (Files.exists(root.resolve(name))) {
        throw new IOException(root.resolve(name) + " would be overwritten. Name an empty folder");
      }
    }
  }

  Path data() {
    return root.resolve("data");
  }

  /** Writes the configuration, with ports that are free now. */
  void configure(Path hadoopJars, String hostName, boolean kerberos) throws IOException {
    Map<String, String> values = freePorts();
    values.put("folder", root.toString());
    values.put("host", hostName);
    values.put("java.home", System.getProperty("java.home"));
    values.put("kerberos.option", kerberos ? " " + KerberosRealm.javaOption(data()) : "");
    StringSubstitutor substitutor = new StringSubstitutor(values, "@{", "}");
    Files.createDirectories(root.resolve("bin"));
    Files.createDirectories(data());
    // By way of a link, the jars have a path that needs no quoting wherever the checkout is.
    Files.createSymbolicLink(data().resolve("jars"), hadoopJars);
    for (String name : TEMPLATES) {
      values.put(
          "kerberos.properties",
          kerberos && KERBEROS_SITES.contains(name) ? resource("kerberos/" + name + ".part") : "");
      Files.writeString(root.resolve(name), substitutor.replace(resource(name)));
    }
    Files.setPosixFilePermissions(
        root.resolve("bin/hadoop"), PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(ClusterFolder.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Map<String, String> freePorts() throws IOException {
    Map<String, String> ports = new HashMap<>();
    // All stay open until the last is chosen, so that they differ.
    List<ServerSocket> sockets = new ArrayList<>();
    for (String name : PORTS) {
      ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
      sockets.add(socket);
      ports.put(name + ".port", Integer.toString(socket.getLocalPort()));
    }
    for (ServerSocket socket : sockets) {
      socket.close();
    }
    return ports;
  }

  /** Tells those who wait that the cluster takes jobs. */
  void announce() throws IOException {
    Files.createFile(root.resolve("ready"));
  }

  void withdraw() throws IOException {
    Files.deleteIfExists(root.resolve("ready"));
  }

  /** Deletes the data. The configuration and the logs stay. */
  @Override
  public void close() throws IOException {
    FileUtil.fullyDelete(data().toFile());
    lock.close();
  }
}
