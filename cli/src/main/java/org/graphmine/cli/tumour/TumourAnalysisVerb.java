package org.graphmine.cli.tumour;

import java.util.List;
import java.util.function.Supplier;
import org.graphmine.cli.common.Verb;
import org.graphmine.engine.RunOptions;
import org.graphmine.tumours.Tumours;
import org.graphmine.tumours.analysis.TumourAnalysis;

/** A verb that runs one tumour analysis in this JVM. */
abstract class TumourAnalysisVerb extends Verb {
  /** The input files, as the user named them. */
  abstract List<String> inputs();

  /**
   * Checks the options, without reading the input yet.
   *
   * @throws IllegalArgumentException for a value that makes no sense
   */
  abstract TumourAnalysis analysis();

  /** Builds an options record, each of whose refusals starts with the name of its option. */
  static <T> T namingOptions(Supplier<T> options) {
    try {
      return options.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--" + e.getMessage(), e);
    }
  }

  @Override
  protected final LibraryCall prepare(RunOptions options) {
    TumourAnalysis analysis = analysis();
    return (folder, progress) -> Tumours.save(analysis, inputs(), folder, options, progress);
  }
}
