package org.graphmine.formats.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetTest {
  @Test
  void namesStayTextAndFiguresStayNumbers(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("vertices.tsv"),
        "vertex\tpagerank\n=1+1\t1.0E-5\n007\t0.5\n-3\t1\nSEPT2\t1\n\"a\t\"\"b\"\t1\nZoë\t1\n");
    Spreadsheet.copyTables(LocalFile.of(folder));
    assertThat(folder.resolve("vertices.csv"))
        .content(UTF_8)
        .isEqualTo(
            "\ufeffvertex,pagerank\r\n"
                + "'=1+1,1.0E-5\r\n"
                + "'007,0.5\r\n"
                + "-3,1\r\n"
                + "'SEPT2,1\r\n"
                + "\"a\t\"\"b\",1\r\n"
                + "Zoë,1\r\n");
  }
}
