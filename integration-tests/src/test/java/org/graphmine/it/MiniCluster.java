package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** {@code deploy/local-cluster}, started once for all the tests that take it as a parameter. */
record MiniCluster(Path folder, Process process) implements AutoCloseable {
  /**
   * The tag of the tests that need a cluster, which run only under the Maven profile of that name.
   */
  static final String TAG = "cluster";

  /** Tests look for tasks and files in the whole cluster, so one class at a time may use it. */
  static final String LOCK = "cluster";

  /**
   * These JVMs live for some seconds, and spend them loading classes. The optimising compiler and
   * the verifier would take a third of that.
   */
  private static final String QUICK_START =
      "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  static final class Provider implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == MiniCluster.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(MiniCluster.class, key -> start());
    }
  }

  /** Starts a cluster of one's own, with the script's options. */
  static MiniCluster start(String... options) {
    try {
      Path folder = Files.createTempDirectory("cluster");
      Path log = folder.resolve("start.log");
      List<String> command = new ArrayList<>(List.of(options));
      command.add(0, Graphmine.LAUNCHER.resolveSibling("deploy/local-cluster").toString());
      command.add(folder.resolve("conf").toString());
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      Graphmine.await(
          "the cluster", () -> !process.isAlive() || Files.exists(folder.resolve("conf/ready")));
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      Path settings = folder.resolve("conf/mapred-site.xml");
      String inEveryContainer = "-Djava.net.preferIPv4Stack=true";
      Files.writeString(
          settings,
          Files.readString(settings)
              .replace(inEveryContainer, inEveryContainer + " " + QUICK_START));
      return new MiniCluster(folder, process);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path conf() {
    return folder.resolve("conf");
  }

  /**
   * The setting that runs a job's tasks on Java 25 or later. It skips the test if no such JDK is
   * installed beside this one.
   */
  static String tasksOnNewJava() throws IOException {
    try (Stream<Path> jdks = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path jdk : jdks.toList()) {
        Path release = jdk.resolve("release");
        if (Files.isRegularFile(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[5-9]|[3-9]\\d).*")) {
          return "mapreduce.map.env.JAVA_HOME=" + jdk;
        }
      }
    }
    return Assumptions.abort("needs Java 25 or later beside this JDK");
  }

  /** The options that send a run here. */
  String options(int workers) {
    return " --cluster " + conf() + " --workers " + workers;
  }

  /**
   * Copies a file to HDFS. This takes none of the seconds that {@code hadoop fs} needs to start.
   */
  void upload(Path file, String target) throws IOException {
    hdfs()
        .copyFromLocalFile(
            new org.apache.hadoop.fs.Path(file.toUri()), new org.apache.hadoop.fs.Path(target));
  }

  void download(String source, Path target) throws IOException {
    boolean withoutChecksums = true;
    hdfs()
        .copyToLocalFile(
            false,
            new org.apache.hadoop.fs.Path(source),
            new org.apache.hadoop.fs.Path(target.toUri()),
            withoutChecksums);
  }

  /** The files and folders on HDFS, but for Hadoop's own in {@code /tmp}. */
  List<String> allPaths() throws IOException {
    List<String> paths = new ArrayList<>(List.of("/"));
    for (int next = 0; next < paths.size(); next++) {
      for (FileStatus child : hdfs().listStatus(new org.apache.hadoop.fs.Path(paths.get(next)))) {
        String path = child.getPath().toUri().getPath();
        // The listing of a file is that file.
        if (!path.equals("/tmp") && !path.equals(paths.get(next))) {
          paths.add(path);
        }
      }
    }
    return paths;
  }

  private FileSystem hdfs() throws IOException {
    return FileSystem.get(settings());
  }

  Configuration settings() {
    Configuration settings = new Configuration();
    settings.addResource(new org.apache.hadoop.fs.Path(conf().resolve("core-site.xml").toUri()));
    settings.addResource(new org.apache.hadoop.fs.Path(conf().resolve("hdfs-site.xml").toUri()));
    return settings;
  }

  /** Runs shell commands with this cluster's {@code hadoop} on the path. */
  String shell(Path workingFolder, String commands) throws IOException {
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-ec", commands).directory(workingFolder.toFile());
    bash.environment()
        .merge("PATH", conf().resolve("bin").toString(), (path, bin) -> bin + ":" + path);
    bash.environment().put("HADOOP_CLIENT_OPTS", QUICK_START);
    return Shell.output(bash);
  }

  /** The JVMs of the map tasks that are running. Task 0 is Giraph's master. */
  List<ProcessHandle> tasks(String number) {
    return process
        .descendants()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .filter(child -> commandLine(child).matches("(?s).*YarnChild.*_m_0*" + number + "_0.*"))
        .toList();
  }

  /** {@link ProcessHandle} cuts a long one short. */
  private static String commandLine(ProcessHandle child) {
    try {
      return Files.readString(Path.of("/proc/" + child.pid() + "/cmdline"));
    } catch (IOException alreadyEnded) {
      return "";
    }
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    LocalFile.of(folder).delete();
  }
}
