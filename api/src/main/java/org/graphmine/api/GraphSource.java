package org.graphmine.api;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.storage.NamedLocation;
import org.jspecify.annotations.Nullable;

/** Where a graph's edges come from. */
interface GraphSource {
  /** Looks at the input, which can then be read as the options say. */
  InputPlan plan(ReadOptions reading, @Nullable String vertexFile, RunOptions running);

  /** Files and folders. The path {@code -} stands for standard input. */
  static GraphSource files(List<String> paths) {
    Supplier<NamedLocation> standardInput = Suppliers.memoize(NamedLocation::standardInput);
    return (reading, vertexFile, running) -> {
      Function<String, NamedLocation> find =
          path -> path.equals("-") ? standardInput.get() : PathResolver.find(path, running);
      return InputPlan.of(
          paths.stream().map(find).toList(),
          Stream.ofNullable(vertexFile).map(find).toList(),
          reading);
    };
  }
}
