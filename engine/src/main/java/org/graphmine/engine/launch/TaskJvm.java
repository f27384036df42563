package org.graphmine.engine.launch;

import java.util.List;

/** The JVM options of every task, wherever it runs. */
final class TaskJvm {
  private TaskJvm() {}

  static List<String> flags() {
    return List.of(
        // Giraph passes exceptions through Kryo, which otherwise hides them behind its own.
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
        // A task that runs out of memory in one of Netty's threads would hang instead.
        "-XX:+ExitOnOutOfMemoryError",
        // Only throughput counts, and G1's barriers and background threads cost some.
        "-XX:+UseParallelGC");
  }
}
