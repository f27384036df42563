package org.graphmine.api;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.engine.Engine;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.Format;

/**
 * Rewords the advice in a message for a Java programmer. Messages are written once, with the
 * command's options, in whichever JVM meets the fault. This replaces each option by the call that
 * does the same.
 */
final class JavaAdvice {
  /** Each option that a message may name, with its counterpart in Java. */
  private static final Map<String, String> CALLS =
      ImmutableMap.<String, String>builder()
          .put("--undirected", "ReadOptions.undirected(true)")
          .put("--weighted", "ReadOptions.weighted(true)")
          .put("--header", "ReadOptions.header(true)")
          .put("--no-header", "ReadOptions.header(false)")
          .put("--skip-bad-lines", "ReadOptions.skipBadLines(true)")
          .put("--bipartite", "ReadOptions.bipartite(true)")
          .put("--numeric-ids", "ReadOptions.numericIds(true)")
          .put("--no-comments", "ReadOptions.comments(false)")
          .put("--labels", "ReadOptions.labels(true)")
          .put("--format", "ReadOptions.format()")
          .put("--source", "ReadOptions.source()")
          .put("--target", "ReadOptions.target()")
          .put("--weight", "ReadOptions.weight()")
          .put("--time", "ReadOptions.time()")
          .put("--sheet", "ReadOptions.sheet()")
          .put("--separator", "ReadOptions.separator()")
          .put("--encoding", "ReadOptions.encoding()")
          .put("--vertices", "Graphmine.withVertices()")
          .put("--overwrite", "ResultFolder.overwrite(true)")
          .put("-o", "ResultFolder.at()")
          .put("--memory", "RunOptions.heapBytes()")
          .put("--workers", "RunOptions.workers()")
          .put("--worker-timeout", "RunOptions.workerTimeoutSeconds()")
          .put("--engine", "RunOptions.engine()")
          .put("--cluster", "RunOptions.cluster()")
          .put("--zookeeper", "RunOptions.zooKeeper()")
          .put("--queue", "RunOptions.set(\"mapreduce.job.queuename\", …)")
          .put("--verbose", "RunOptions.verbose(true)")
          .put("-D", "RunOptions.set()")
          .put("--sketch", "the Diameter.Method")
          .put("--sources", "Diameter.withSources()")
          .put("--longest", "Diameter.withLongest()")
          .put("--exact", "the EXACT method")
          .put("--registers", "Diameter registers")
          .put("--method", "the method")
          .put("--gather", "Dense's gatheredEdges")
          .put("--parts", "Partitioning.into()")
          .put("--balance", "the Goal's balance")
          .put("--slack", "the Goal's slack")
          .put("--order", "Partitioning.order()")
          .put("--orders", "Comparison.orders()")
          .put("--passes", "passes()")
          .put("--gamma", "Partitioning.gamma()")
          .put("--costs", "Partitioning.costs()")
          .buildOrThrow();

  /** A word that looks like an option, and the word after it. Text in quotes is the user's. */
  private static final Pattern OPTION =
      Pattern.compile("'[^' ]*'|(?<![^ (])(--[a-z]+(?:-[a-z]+)*|-[oD])(?![\\w:/-])( \\w[\\w-]*)?");

  private JavaAdvice() {}

  /** The same fault, of the same class, with the original as its cause. */
  static RuntimeException reword(RuntimeException fault) {
    String original = String.valueOf(fault.getMessage());
    String message = reword(original);
    if (message.equals(original)) {
      return fault;
    }
    return fault instanceof RunFailedException failure
        ? new RunFailedException(message, failure).withLog(failure.log())
        : new BadInputException(message, fault);
  }

  static String reword(String message) {
    return OPTION.matcher(message).replaceAll(match -> Matcher.quoteReplacement(callFor(match)));
  }

  private static String callFor(MatchResult match) {
    String call = match.group(1) == null ? null : CALLS.get(match.group(1));
    if (call == null) {
      return match.group();
    }
    String nextWord = Strings.nullToEmpty(match.group(2));
    return argument(match.group(1), nextWord.strip())
        .map(value -> call.replace("()", "(" + value + ")"))
        .orElse(call + nextWord);
  }

  /** The Java form of the word after an option, if that word is the option's value. */
  private static Optional<String> argument(String option, String word) {
    return switch (option) {
      case "--format" ->
          Arrays.stream(Format.values())
              .filter(format -> format.toString().equals(word))
              .map(format -> "Format." + format.name())
              .findFirst();
      case "--engine" ->
          Arrays.stream(Engine.values())
              .filter(engine -> engine.name().equalsIgnoreCase(word))
              .map(engine -> "Engine." + engine.name())
              .findFirst();
      default -> Optional.empty();
    };
  }
}
