package org.graphmine.cli.generate;

import org.graphmine.api.Graphmine;
import org.graphmine.cli.common.Verb;
import org.graphmine.engine.RunOptions;
import org.graphmine.formats.generate.GraphModel;

/** A verb that writes a graph of one model. */
abstract class ModelVerb extends Verb {
  abstract GraphModel model();

  @Override
  protected final LibraryCall prepare(RunOptions options) {
    GraphModel model = model();
    return (folder, progress) -> Graphmine.generate(model, folder, options, progress);
  }
}
