package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** {@code deploy/local-cluster}, started once for all the tests that take it as a parameter. */
record MiniCluster(Path folder, Process process) implements AutoCloseable {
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

  private static MiniCluster start() {
    try {
      Path folder = Files.createTempDirectory("cluster");
      Path log = folder.resolve("start.log");
      Process process =
          new ProcessBuilder(
                  Graphmine.LAUNCHER.resolveSibling("deploy/local-cluster").toString(),
                  folder.resolve("conf").toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      Graphmine.await(
          "the cluster", () -> !process.isAlive() || Files.exists(folder.resolve("conf/ready")));
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      return new MiniCluster(folder, process);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path conf() {
    return folder.resolve("conf");
  }

  /** The options that send a run here. Its tasks are over before the optimising compiler pays. */
  String options() {
    return " --cluster "
        + conf()
        + " --workers 2 -D mapreduce.map.java.opts=-XX:TieredStopAtLevel=1";
  }

  /** Runs shell commands with this cluster's {@code hadoop} on the path. */
  String shell(Path workingFolder, String commands) throws IOException {
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-ec", commands).directory(workingFolder.toFile());
    bash.environment()
        .merge("PATH", conf().resolve("bin").toString(), (path, bin) -> bin + ":" + path);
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
