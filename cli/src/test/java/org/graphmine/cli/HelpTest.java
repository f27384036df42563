package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  static Stream<String> commands() {
    return withSubcommands(Main.commandLine());
  }

  private static Stream<String> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyHelpHasExamplesThatParse(String command) {
    String[] arguments = arguments(command + " --help");
    StringWriter help = new StringWriter();
    assertThat(Main.commandLine(arguments).setOut(new PrintWriter(help)).execute(arguments))
        .isZero();

    List<String> examples =
        help.toString()
            .lines()
            .dropWhile(line -> !line.startsWith("Example"))
            .map(String::strip)
            .filter(line -> line.startsWith(command + " "))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(Main.commandLine().parseArgs(arguments(example)).hasSubcommand())
          .as(example)
          .isTrue();
    }
  }

  private static String[] arguments(String line) {
    return Arrays.stream(line.split(" +")).skip(1).toArray(String[]::new);
  }
}
