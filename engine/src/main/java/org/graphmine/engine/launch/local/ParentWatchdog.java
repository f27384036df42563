package org.graphmine.engine.launch.local;

import java.io.IOException;
import java.io.OutputStream;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * Ends a child JVM when its parent dies, which it detects as the end of its standard input.
 *
 * <p>A parent that is done with the child kills it. If the stream ends while the child lives, the
 * parent was killed and cannot clean up, so the child does.
 */
final class ParentWatchdog {
  private static final int DELETE_ATTEMPTS = 20;

  private ParentWatchdog() {}

  /**
   * Starts a thread that keeps this JVM alive for as long as its parent, and no longer. It also
   * starts the {@link Heartbeat} by which the parent watches this JVM.
   */
  static void start(LocalFile workspace) {
    Heartbeat.start(workspace.path());
    new Thread(
            () -> {
              awaitEndOfInput();
              remove(workspace);
              // System.exit would wait for Giraph's threads and shutdown hooks.
              Runtime.getRuntime().halt(0);
            },
            "parent-watchdog")
        .start();
  }

  private static void awaitEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("lost the parent: " + e);
    }
  }

  /** Retries, because other threads and tasks may still be writing to the workspace. */
  private static void remove(Location workspace) {
    for (int attempt = 0; attempt < DELETE_ATTEMPTS; attempt++) {
      try {
        workspace.delete();
        return;
      } catch (IOException e) {
        System.err.println("cleaning up: " + e);
      }
    }
  }
}
