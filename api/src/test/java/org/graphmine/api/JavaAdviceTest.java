package org.graphmine.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaAdviceTest {
  private static final Pattern OPTION_IN_A_STRING =
      Pattern.compile("(?<=[ (\"])--[a-z]+(-[a-z]+)*(?![\\w=-])");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Add --undirected, or stop. | Add ReadOptions.undirected(true), or stop.",
        "add --format edges to use two | add ReadOptions.format(Format.EDGE_LIST) to use two",
        "Try more --memory, more --workers. | Try more RunOptions.heapBytes(), more"
            + " RunOptions.workers().",
        "Give --source --target. | Give ReadOptions.source() ReadOptions.target().",
        "the seed '--workers' is not a vertex | the seed '--workers' is not a vertex",
        "a--header.txt:3: bad | a--header.txt:3: bad"
      })
  void optionsBecomeCallsAndAUsersTextStays(String message, String expected) {
    assertThat(JavaAdvice.reword(message)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"io-formats", "engine", "computations", "partitioners"})
  void everyOptionThatAMessageNamesHasACounterpart(String module) throws IOException {
    Set<String> options = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.readAllLines(file).stream()
            .filter(line -> line.contains("\"") && !line.contains("ALL-UNNAMED"))
            .forEach(
                line ->
                    OPTION_IN_A_STRING
                        .matcher(line)
                        .results()
                        .forEach(option -> options.add(option.group())));
      }
    }

    assertThat(options).isNotEmpty().noneMatch(option -> JavaAdvice.reword(option).equals(option));
  }
}
