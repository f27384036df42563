package org.graphmine.engine.launch;

import java.util.List;

/** The JVM options of every task, wherever it runs. */
public final class TaskJvm {
  /** The exit status of a JVM when it runs out of heap. */
  public static final int OUT_OF_MEMORY_STATUS = 3;

  private TaskJvm() {}

  public static List<String> flags() {
    return List.of(
        // Giraph passes exceptions through Kryo, which fails without access to these packages.
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
        // Java 24 and later warn of Hadoop's native code, and of Netty's and Giraph's Unsafe. Java
        // 17 does not know the last flag.
        "-XX:+IgnoreUnrecognizedVMOptions",
        "--enable-native-access=ALL-UNNAMED",
        "--sun-misc-unsafe-memory-access=allow",
        // A task that runs out of memory in one of Netty's threads would hang instead.
        "-XX:+ExitOnOutOfMemoryError",
        // Only throughput counts, and G1's barriers and background threads cost some.
        "-XX:+UseParallelGC",
        // Far fewer page faults while loading, and fewer misses in the TLB afterwards.
        "-XX:+UseTransparentHugePages",
        // Keeps the optimising compiler for the loops over edges, which soon reach these counts.
        // Otherwise it spends a core on ZooKeeper and Netty for the first hundreds of supersteps.
        "-XX:Tier4InvocationThreshold=200000",
        "-XX:Tier4MinInvocationThreshold=2000",
        "-XX:Tier4CompileThreshold=300000",
        // Those loops run once or a few times, so they should not wait long for either compiler.
        "-XX:Tier3BackEdgeThreshold=5000",
        "-XX:Tier4BackEdgeThreshold=15000",
        // Less inlining and unrolling: they wait for memory, and compiling takes a core from them.
        "-XX:FreqInlineSize=80",
        "-XX:InlineSmallCode=1000",
        "-XX:LoopMaxUnroll=4",
        // Java 17 would generate a class for each constructor that Giraph calls 15 times.
        "-Dsun.reflect.inflationThreshold=1000");
  }
}
