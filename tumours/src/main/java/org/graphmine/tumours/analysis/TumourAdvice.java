package org.graphmine.tumours.analysis;

import java.util.Map;
import java.util.function.Supplier;
import org.graphmine.formats.BadInputException;

/** Rewords advice that names the command's options for a Java programmer. Internal. */
public final class TumourAdvice {
  private static final Map<String, String> CALLS =
      Map.of(
          " --components", " UnmixOptions.components",
          " --values linear", " UnmixOptions.withValues(Values.LINEAR)",
          " --top", " TreeOptions.top",
          " --method branching", " TreeOptions.Method.BRANCHING");

  private TumourAdvice() {}

  /** Runs an analysis for a Java caller. */
  public static <T> T inJava(Supplier<T> analysis) {
    try {
      return analysis.get();
    } catch (BadInputException fault) {
      throw reword(fault);
    }
  }

  /** The same fault, with the original as its cause if the words differ. */
  public static BadInputException reword(BadInputException fault) {
    String message = String.valueOf(fault.getMessage());
    for (Map.Entry<String, String> call : CALLS.entrySet()) {
      message = message.replace(call.getKey(), call.getValue());
    }
    return message.equals(fault.getMessage()) ? fault : new BadInputException(message, fault);
  }
}
