package org.graphmine.engine.launch.local;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import org.graphmine.formats.BadInputException;

/** The memory of a machine. In a container, these are the container's limits. */
record MachineMemory(long bytes, long swapBytes) {
  /** Less than a Giraph worker's JVM takes for itself, on the smallest graph and heap. */
  private static final long LEAST_WORKER_BYTES = 64L << 20;

  static MachineMemory here() {
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return new MachineMemory(
        system.getTotalMemorySize(), Math.max(0, system.getTotalSwapSpaceSize()));
  }

  /**
   * Refuses a number of workers that cannot even start. Their heaps do not count, since a heap
   * takes memory only as it fills.
   */
  void requireRoomFor(int workers) {
    if (workers * LEAST_WORKER_BYTES > bytes + swapBytes) {
      throw new BadInputException(
          "%d workers will not fit on this machine: each is a JVM of at least %d MiB, and the machine has %d MiB%s. Use fewer --workers; more than one for each core gains nothing."
              .formatted(
                  workers,
                  LEAST_WORKER_BYTES >> 20,
                  (bytes + swapBytes) >> 20,
                  swapBytes > 0 ? " with its swap space" : ""));
    }
  }
}
