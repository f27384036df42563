package org.graphmine.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A peer that is a script in {@code src/main/python}, named after the module that it needs. */
enum PythonPeer {
  IGRAPH_SCRIPT("igraph", "PYTHON"),
  NETWORKIT_SCRIPT("networkit", "NETWORKIT_PYTHON");

  private final String module;
  private final String variable;

  PythonPeer(String module, String variable) {
    this.module = module;
    this.variable = variable;
  }

  /** Debian's packages are for the system's Python, which need not be the first on the path. */
  private String python() {
    return System.getenv().getOrDefault(variable, "/usr/bin/python3");
  }

  /** Why it cannot run, if it cannot. */
  Optional<String> absence() throws InterruptedException {
    return Measurement.succeeds(python(), "-c", "import " + module)
        ? Optional.empty()
        : Optional.of(
            "%s cannot import %s. Name a Python that can in %s."
                .formatted(python(), module, variable));
  }

  List<String> command(String task, Path edges, Path folder) {
    String script = Benchmark.ROOT + "/benchmarks/src/main/python/" + module + "_peer.py";
    return List.of(python(), script, task, edges.toString(), folder.toString());
  }

  /** The modularity of the communities in any contender's folder, as igraph computes it. */
  static double modularity(Path edges, Path folder) throws IOException, InterruptedException {
    List<String> command = IGRAPH_SCRIPT.command("modularity", edges, folder);
    return Double.parseDouble(Measurement.of(new ProcessBuilder(command)).output().strip());
  }
}
