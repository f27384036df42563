package org.graphmine.engine.launch.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A counter in a file, which a child JVM raises on a thread of its own, whatever else it does. */
final class Heartbeat {
  private static final int BEAT_MILLIS = 250;

  private final Path file;

  Heartbeat(Path workspace, long pid) {
    this.file = workspace.resolve("heartbeat-" + pid);
  }

  /** Starts the heartbeat of this JVM. */
  static void start(Path workspace) {
    Heartbeat heartbeat = new Heartbeat(workspace, ProcessHandle.current().pid());
    heartbeat.write(0);
    Thread thread = new Thread(heartbeat::beat, "heartbeat");
    thread.setDaemon(true);
    thread.start();
  }

  private void beat() {
    for (long count = 1; ; count++) {
      Uninterruptibles.sleepUninterruptibly(BEAT_MILLIS, TimeUnit.MILLISECONDS);
      write(count);
    }
  }

  private void write(long count) {
    try {
      // Without truncation the file keeps its block, so a full disk does not stop the heartbeat.
      Files.writeString(file, Long.toString(count), ISO_8859_1, CREATE, WRITE);
    } catch (IOException e) {
      // The workspace is being removed, or the job is about to meet the same fault and report it.
    }
  }

  /** Whether the JVM got as far as its main class. */
  boolean hasStarted() {
    return Files.exists(file);
  }

  Optional<String> read() {
    try {
      return Optional.of(Files.readString(file, ISO_8859_1));
    } catch (IOException notYetWritten) {
      return Optional.empty();
    }
  }
}
