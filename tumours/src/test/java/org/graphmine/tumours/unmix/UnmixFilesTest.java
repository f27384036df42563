package org.graphmine.tumours.unmix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphmine.tumours.unmix.UnmixOptions.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphmine.api.Result;
import org.graphmine.api.ResultFolder;
import org.graphmine.engine.RunOptions;
import org.graphmine.formats.BadInputException;
import org.graphmine.tumours.Tumours;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables that unmixing reads, and the folder that it writes. A slash ends a line here. */
class UnmixFilesTest {
  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("in.csv"), text.replace('/', '\n'));
  }

  private Result save(Path input) throws IOException {
    return Tumours.save(
        Unmixing.analysis(input, DEFAULT),
        List.of("in"),
        ResultFolder.at(folder.resolve("out").toString()),
        new RunOptions(),
        progress -> {});
  }

  @Test
  void theExampleIsAPlantedMixtureAndIsRecovered() throws IOException {
    PlantedMixture planted = PlantedMixture.of(3, 40, 200, 0.1, 1);
    Path example = Path.of("../examples/tumours/mixtures.tsv");
    assertThat(example).hasContent(planted.toTable());
    assertThat(planted.fractionError(Unmixing.of(example, DEFAULT, 1).mixture(), 0))
        .isLessThan(0.05);

    assertThat(save(example).summary().getLong("unmix.components")).isEqualTo(3);
    assertThat(Files.readAllLines(folder.resolve("out/components.tsv")))
        .hasSize(201)
        .startsWith("chromosome\tposition\tc1\tc2\tc3");
    assertThat(Files.readAllLines(folder.resolve("out/fractions.tsv")))
        .hasSize(41)
        .startsWith("sample\tc1\tc2\tc3\tresidual");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Fractions of the states", "Samples and states", "Profile of state c3");
  }

  @Test
  void namesStayTextInThePage() throws IOException {
    String table = "gene,</script><img src=x>,b,c\n</script><img src=y>,0,1,2\ng2,1,0,0\n";
    save(Files.writeString(folder.resolve("in.csv"), table));
    Document page = Jsoup.parse(folder.resolve("out/report.html").toFile());
    assertThat(page.select("img")).isEmpty();
    assertThat(page.select("td").eachText()).contains("</script><img src=x>");
    assertThat(page.select("#data").html()).contains("Profiles of the states", "src=y");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gene,a,b/g1,0,1/g2,NA,1/g3,2,-1",
        "a,b/g1,0,1/g2,,1/g3,2,-1",
        "\"\",\"x\",\"a\",\"b\"/\"1\",\"g1\",0,1/\"2\",\"g2\",NA,1/\"3\",\"g3\",2,-1",
        "Hugo_Symbol,Entrez_Gene_Id,a,b/g1,7,0,1/g2,8,NaN,1/g3,,2,-1",
        "gene;a;b/g1;0,0;1/g2;NA;1/g3;2;-1,0",
        "id,chr,start,end,gene,a,b/p,X,1e+05,2e+05,g,0,1/q,X,NA,NA,g,1,1/r,Y,5,6,g,2,-1"
      })
  void leadingColumnsAreNoSamplesAndRowsWithAGapAreDropped(String text) throws IOException {
    FeatureTable table = FeatureTable.read(file(text), UnmixOptions.Values.LOG2);
    assertThat(table.samples()).containsExactly("a", "b");
    assertThat(table.values()).isDeepEqualTo(new double[][] {{1, 2}, {4, 0.5}});
    assertThat(table.dropped()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g,a,b/x,0,1/y,31,0 | in.csv:3: | withValues(Values.LINEAR)",
        "g,a,b,c/x,low,1,2/y,1,0,2 | in.csv:2: | low",
        "g,a,b/x,0,1/y,1,3/Total,1,4 | in.csv:4: | row of totals",
        "a,b,c/0.5,0,1/0.2,1,3 | in.csv:2: | names the rows",
        "g,a,a/x,0,1 | in.csv:1: | repeated",
        "g,a/x,0 | in.csv:1: | 2 samples",
        "chr,where,a,b/1,5,0,1 | in.csv:1: | no position column",
        "contig,pos,a,b/1,5,0,1 | in.csv:1: | no chromosome column",
        "chromosome,start,end,gene,log2,weight/1,5,6,g,0,1 | in.csv:1: | CNVkit",
        "g,a,b,c/x,0,NA,1 | in.csv: | has no values",
        "g,a,b/x,0,NA/y,NA,1 | in.csv: | no rows without a gap",
        "g,a,b,c/x,0.1,0.1,0.1/y,0.7,0.7,0.7 | in.csv: | identical"
      })
  void badInputIsNamedAndLeavesNoFolder(String text, String place, String problem) {
    assertThatThrownBy(() -> save(file(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, problem);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void optionsOutOfRangeAreNamed() throws IOException {
    Path replicates = file("g,a,b,c/x,0,0,1/y,1,1,0/z,2,2,1");
    assertThatThrownBy(() -> Unmixing.of(replicates, DEFAULT.withComponents(3), 1))
        .hasMessageContainingAll("UnmixOptions.components", "at most 2");
    assertThatThrownBy(() -> DEFAULT.withComponents(11)).hasMessageStartingWith("components");
    assertThatThrownBy(() -> DEFAULT.withSoftness(Double.NaN)).hasMessageStartingWith("softness");
  }
}
