package org.graphmine.benchmarks;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "DenseSpeed", description = "dense beside triangles on R-MAT, whole process.")
final class DenseSpeed extends Benchmark {
  @Option(names = "--scale", description = "Default: ${DEFAULT-VALUE}.")
  int scale = 20;

  public static void main(String[] args) {
    new DenseSpeed().launch(args);
  }

  @Override
  void measure() throws IOException, InterruptedException {
    Result triangles = graphmine("triangles", "triangles", rmat(scale, 16));
    Result dense = graphmine("dense", "dense", rmat(scale, 16));
    System.out.printf(
        "triangles %.1f s; dense %.1f s, for a group of %.0f vertices%n",
        triangles.seconds(), dense.seconds(), dense.figure("dense.subgraphs.0.size"));
    atMost("time of dense over triangles", dense.seconds() / triangles.seconds(), 2);
  }
}
