package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that the source launcher runs has its classes only in memory, yet workers get them. */
@ExtendWith(MiniCluster.Provider.class)
class SourceFileProgramIT {
  /** The record is the only class in the serialised job. The others are reached by its code. */
  private static final String PROGRAM =
      """
      import java.nio.file.Path;
      import java.util.function.DoubleBinaryOperator;
      import org.graphmine.api.Graphmine;
      import org.graphmine.engine.RunOptions;
      import org.graphmine.engine.gimv.*;
      import org.graphmine.engine.job.GraphFacts;
      import org.graphmine.formats.VertexId;

      public class Main {
        record Distance(String source) implements ScalarProgram {
          public double initial(VertexId id, GraphFacts graph) {
            return id.toString().equals(source) ? 0 : identity();
          }
          public double combine2(double weight, double distance) {
            return Lengths.ADD.applyAsDouble(weight, distance);
          }
          public double identity() { return Double.POSITIVE_INFINITY; }
          public double combineAll(double left, double right) { return Math.min(left, right); }
          public double assign(double old, double fold) { return Math.min(old, fold); }
        }

        public static void main(String[] args) {
          RunOptions options = new RunOptions().workers(2);
          if (args.length > 0) {
            options.cluster(Path.of(args[0]));
          }
          ScalarGimv task = new ScalarGimv("distance", new Distance("a"), Convergence.fixedPoint());
          System.out.println(
              Graphmine.graph("edges.txt").running(options).compute(task).values().get("d"));
        }
      }

      class Lengths {
        static final DoubleBinaryOperator ADD = new DoubleBinaryOperator() {
          public double applyAsDouble(double weight, double distance) {
            return distance + 10 * weight;
          }
        };
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.graphmine.it.DistributionIT#jdks")
  void runsOnTwoWorkers(Path jdk) throws IOException {
    assertThat(run(jdk)).isEqualTo("30.0");
  }

  @Test
  @Tag(MiniCluster.TAG)
  @ResourceLock(MiniCluster.LOCK)
  void runsOnACluster(MiniCluster cluster) throws IOException {
    Path jdk = Path.of(System.getProperty("java.home"));

    assertThat(run(jdk, cluster.conf().toString())).isEqualTo("30.0");
  }

  private String run(Path jdk, String... arguments) throws IOException {
    Files.writeString(folder.resolve("Main.java"), PROGRAM);
    Files.writeString(folder.resolve("edges.txt"), "a b\nb c\nc d\n");
    String libraries = Graphmine.LAUNCHER.resolveSibling("cli/target/lib") + "/*";
    List<String> command =
        new ArrayList<>(List.of(jdk.resolve("bin/java").toString(), "-cp", libraries, "Main.java"));
    command.addAll(List.of(arguments));
    return Shell.output(new ProcessBuilder(command).directory(folder.toFile())).strip();
  }
}
