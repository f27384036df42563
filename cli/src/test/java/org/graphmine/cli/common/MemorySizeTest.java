package org.graphmine.cli.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MemorySizeTest {
  @ParameterizedTest
  @CsvSource({
    "32m, 32",
    "512M, 512",
    "8g, 8192",
    "1.5G, 1536",
    "2gb, 2048",
    "2 GiB, 2048",
    "1t, 1048576"
  })
  void unitsAreBinaryInAnyUsualSpelling(String text, long mebibytes) {
    assertThat(new MemorySize().convert(text)).isEqualTo(mebibytes << 20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "512", "g", "-1g", "1,5g", "lots", "9999999t", "99999999999999999999g"})
  void whatIsNoSizeIsRefusedWithAnExample(String text) {
    assertThatThrownBy(() -> new MemorySize().convert(text))
        .isInstanceOf(CommandLine.TypeConversionException.class)
        .hasMessageContaining("512m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0g", "31m", "0.01g"})
  void tooLittleIsRefusedWithTheLeast(String text) {
    assertThatThrownBy(() -> new MemorySize().convert(text))
        .isInstanceOf(CommandLine.TypeConversionException.class)
        .hasMessageContaining("at least 32m");
  }
}
