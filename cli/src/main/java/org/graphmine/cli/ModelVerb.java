package org.graphmine.cli;

import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.Work;
import org.graphmine.formats.generate.GeneratedGraph;
import org.graphmine.formats.generate.GraphModel;

/** A verb that writes a graph of one model. */
abstract class ModelVerb extends Verb {
  abstract GraphModel model();

  @Override
  final Work prepare(RunOptions options) {
    GraphModel model = model();
    long seed = options.seed();
    return run ->
        run.compute(
            (folder, progress) -> {
              progress.accept(new Progress("generate", ""));
              return GeneratedGraph.write(model, seed, folder);
            });
  }
}
