package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.OutputStream;
import org.graphmine.formats.storage.Location;

/**
 * Ties a child JVM's life to its parent's, through the child's standard input.
 *
 * <p>A parent that is done with the child kills it. If the stream ends while the child lives, the
 * parent was killed and cannot clean up, so the child does.
 */
final class ParentWatchdog {
  private static final int DELETE_ATTEMPTS = 20;

  private ParentWatchdog() {}

  /** Keeps this JVM alive for as long as its parent. */
  static void hold(Location workspace) {
    new Thread(
            () -> {
              awaitEndOfInput();
              remove(workspace);
              // Giraph leaves threads and shutdown hooks behind that would keep a mere exit
              // waiting.
              Runtime.getRuntime().halt(0);
            },
            "lifeline")
        .start();
  }

  private static void awaitEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("lost the parent: " + e);
    }
  }

  /** Other threads and tasks are still writing into it and deleting from it. */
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
