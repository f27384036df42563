package org.graphmine.engine.launch;

import java.io.IOException;
import java.io.OutputStream;
import org.graphmine.formats.storage.Location;

/**
 * Ties a child JVM's life to its parent's, through the child's standard input.
 *
 * <p>A parent that is done with the child writes a byte. If the stream ends without one, the parent
 * was killed and cannot clean up, so the child does.
 */
final class Lifeline {
  private static final int DELETE_ATTEMPTS = 20;

  private Lifeline() {}

  /** In the child: keeps the JVM alive until the parent lets go, and ends it then. */
  static void hold(Location workspace) {
    new Thread(
            () -> {
              if (!isReleased()) {
                remove(workspace);
              }
              // Giraph leaves threads and shutdown hooks behind that would keep a mere exit
              // waiting.
              Runtime.getRuntime().halt(0);
            },
            "lifeline")
        .start();
  }

  /** In the parent: tells a child to end. */
  static void release(Process child) {
    try (OutputStream line = child.getOutputStream()) {
      line.write(0);
    } catch (IOException alreadyGone) {
      child.destroyForcibly();
    }
  }

  private static boolean isReleased() {
    try {
      return System.in.read() >= 0;
    } catch (IOException e) {
      return false;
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
