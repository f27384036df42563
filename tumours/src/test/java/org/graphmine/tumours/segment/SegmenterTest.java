package org.graphmine.tumours.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.graphmine.api.ResultFolder;
import org.graphmine.engine.RunOptions;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.StoredResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.tumours.Tumours;
import org.graphmine.tumours.segment.Segment.Call;
import org.graphmine.tumours.segment.SegmentOptions.Outliers;
import org.graphmine.tumours.segment.SegmentOptions.Scale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From files to segments, result files and the report. */
class SegmenterTest {
  private static final SegmentOptions AUTO = SegmentOptions.DEFAULT;
  private static final SegmentOptions KEEP = AUTO.withOutliers(Outliers.KEEP);

  @TempDir Path folder;

  @Test
  void findsPlantedChangesAndTheNoise() throws IOException {
    SegmentResult result = Segmenter.segment(List.of(planted(1, 600)), AUTO);

    assertThat(result.segments("<b>0"))
        .extracting(Segment::chromosome, Segment::start, Segment::end, Segment::call)
        .containsExactly(
            tuple("chr2", 0L, 599L, Call.NEUTRAL),
            tuple("chrX", 0L, 299L, Call.NEUTRAL),
            tuple("chrX", 300L, 599L, Call.LOSS),
            tuple("chr1", 0L, 299L, Call.NEUTRAL),
            tuple("chr1", 300L, 599L, Call.GAIN));
    SegmentedSample sample = result.samples().get(0);
    assertThat(sample.noise()).isCloseTo(0.1, within(0.01));
    assertThat(sample.penalty()).hasValue(4 * sample.noise() * sample.noise() * Math.log(1800));
  }

  @Test
  void theResultDoesNotDependOnTheThreads() throws IOException {
    List<Path> files = List.of(planted(7, 40), write("a.cnr", "chr,start,log2/1,5,0.5/1,6,0.7"));

    assertThat(Segmenter.segment(files, AUTO, 3, progress -> {}).summary().toJson())
        .isEqualTo(Segmenter.segment(files, AUTO, 1, progress -> {}).summary().toJson());
  }

  @Test
  void clippingUsesTheNeighboursOriginalValues() throws IOException {
    Path file = write("p.csv", "chr,pos,a/1,1,9/1,2,0/1,3,0/1,4,0/1,5,0/1,6,0/1,7,-9/1,8,0/1,9,0");
    SegmentPenalty tiny = SegmentPenalty.of(1e-9);

    // Most differences are 0, so the noise is at its least, 0.001.
    assertThat(Segmenter.segment(List.of(file), AUTO.withPenalty(tiny)).segments("a"))
        .extracting(Segment::mean)
        .containsExactly(0.002, 0.0, -0.002, 0.0);
    assertThat(Segmenter.segment(List.of(file), KEEP.withPenalty(tiny)).segments("a"))
        .extracting(Segment::mean)
        .containsExactly(9.0, 0.0, -9.0, 0.0);
  }

  @Test
  void theLinearScaleAveragesRatios() throws IOException {
    Path file = write("p.csv", "chr,pos,a/1,1,0/1,2,2");
    SegmentResult result =
        Segmenter.segment(
            List.of(file), KEEP.withPenalty(SegmentPenalty.of(5)).withScale(Scale.LINEAR));

    assertThat(Math.pow(2, result.segments("a").get(0).mean())).isCloseTo(2.5, within(1e-12));
    assertThat(result.samples().get(0).objective()).isEqualTo(2 * 1.5 * 1.5 + 5);
  }

  @Test
  void aMeanOnTheThresholdIsCalled() throws IOException {
    Path file = write("p.csv", "chr,pos,a/1,1,0.3/1,2,0.3/1,3,0.3/2,1,-0.3/3,1,0.299");

    assertThat(Segmenter.segment(List.of(file), AUTO).segments("a"))
        .extracting(Segment::call)
        .containsExactly(Call.GAIN, Call.LOSS, Call.NEUTRAL);
  }

  @Test
  void sortsStablyAndDropsProbesWithoutAValueOrAPlace() throws IOException {
    Path file =
        write(
            "p.csv",
            "\"\",Chrom,MapLoc,a/1,X,1e+05,2/2,2,7,NA/3,X,9,1/4,X,9,0/5,NA,3,1/6,X,NA,1/7,X,1,-15");
    SegmentResult result =
        Segmenter.segment(List.of(file), KEEP.withPenalty(SegmentPenalty.of(0.01)));

    assertThat(result.segments("a"))
        .extracting(Segment::start, Segment::mean)
        .containsExactly(tuple(9L, 1.0), tuple(9L, 0.0), tuple(100_000L, 2.0));
    assertThat(result.samples().get(0).dropped()).isEqualTo(4);
  }

  @Test
  void aCnrIsWeightedAndWrittenForCnvkitAndIgv() throws IOException {
    Path file =
        write(
            "T 1.cnr",
            "chromosome,start,end,gene,log2,depth,weight/chr1,0,10,\"A,B\",1,9,3"
                + "/chr1,10,20,Antitarget,7,9,0/chr1,20,30,B,2,9,1/chr2,0,5,-,0,9,0.5");
    Path out = save(file, AUTO.withPenalty(SegmentPenalty.of(10)));

    assertThat(out.resolve("T 1.cns"))
        .hasContent(
            tabs(
                "chromosome;start;end;gene;log2;probes;weight"
                    + "/chr1;0;30;A,B;1.25;2;4.0/chr2;0;5;-;0.0;1;0.5"));
    assertThat(out.resolve("segments.tsv"))
        .hasContent(
            tabs(
                "sample;chromosome;start;end;probes;mean;call"
                    + "/T 1;chr1;0;30;2;1.25;gain/T 1;chr2;0;5;1;0.0;neutral"));
    assertThat(out.resolve("segments.seg"))
        .hasContent(
            tabs(
                "ID;chrom;loc.start;loc.end;num.mark;seg.mean"
                    + "/T 1;chr1;0;30;2;1.25/T 1;chr2;0;5;1;0.0"));
  }

  @Test
  void aStoredSummaryHoldsThePlotsAndANullForTheBroadPenalty() throws IOException {
    Path out = save(planted(20, 100), AUTO.withPenalty(SegmentPenalty.BROAD));
    Summary stored = StoredResult.summary(LocalFile.of(out), "out");
    SegmentSummary summary = SegmentSummary.in(stored).orElseThrow();
    Document page = Jsoup.parse(out.resolve("report.html").toFile());

    assertThat(out.resolve("summary.json")).content().contains("\"penalty\": null");
    assertThat(summary.samples()).allMatch(sample -> sample.penalty().isEmpty()).hasSize(20);
    assertThat(summary.axis().ranges()).extracting("name").containsExactly("1", "2", "X");
    assertThat(summary.frequencies())
        .extracting(CallFrequency::chromosome, CallFrequency::gained, CallFrequency::lost)
        .containsExactly(
            tuple(0, 0, 0), tuple(0, 20, 0), tuple(1, 0, 0), tuple(2, 0, 0), tuple(2, 0, 20));
    assertThat(page.select("td").eachText()).contains("<b>19");
    assertThat(page.select("#data").html()).contains("\"menu\":\"Sample\"");
  }

  @Test
  void ratiosThatAreNoLogarithmsGetAWarning() throws IOException {
    Path out = save(write("p.csv", "chr,pos,a,b/1,1,1.0,0/1,2,1.1,0/2,1,0.9,1"), AUTO);

    assertThat(out.resolve("report.html")).content().contains("nearly all lost, in a. Check");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pos,a/1,0                    | p.csv:1: the header has no chromosome column
          chr,a/1,0                    | p.csv:1: the header has no position column
          a,chr,pos/0,1,1              | p.csv:1: no sample follows
          chr,pos,a,a/1,1,0,0          | p.csv:1: the sample 'a' is repeated
          chr,start,log2,probes/1,1,0,9| p.csv:1: the column 'probes' shows
          chr,pos,gene,a/1,1,MYC,0     | p.csv:2: 'MYC' in column 'gene' is not a number
          chr,pos,a/1,1,0/1,2,Inf      | p.csv:3: 'Inf' in column 'a' is not a finite number
          chr,pos,a/1,1,0/1,2.5,0      | p.csv:3: '2.5' in column 'pos' is not a whole number
          chr,start,end,a/1,9,5,0      | p.csv:2: the probe ends at 5
          chr,pos,a,b/1,1,0,NA         | p.csv: the sample 'b' has no usable values
          chr,pos,a/1,1,1e200/1,2,0    | p.csv: the sample 'a' has values too large
          """)
  void badInputIsNamedAndLeavesNoFolder(String table, String message) throws IOException {
    Path file = write("p.csv", table);

    assertThatThrownBy(() -> save(file, AUTO))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSampleMayNotBeInTwoFiles() throws IOException {
    List<Path> files =
        List.of(write("p.csv", "chr,pos,a/1,1,0"), write("a.cnr", "# made/chr,start,log2/1,1,0"));

    assertThatThrownBy(() -> Segmenter.segment(files, AUTO))
        .hasMessageContaining("a.cnr:2: the sample 'a' is repeated: it is also in");
  }

  @Test
  void optionsOutOfRangeAreNamed() {
    for (String text : List.of("0", "-1", "NaN", "Infinity", "high")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SegmentPenalty.parse(text))
          .withMessageStartingWith("penalty");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AUTO.withScale(Scale.LINEAR))
        .withMessageStartingWith("penalty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AUTO.withThreshold(0))
        .withMessageStartingWith("threshold");
  }

  /** The second half of chrX is lost, and that of chr1 gained. */
  private Path planted(int samples, int probesPerChromosome) throws IOException {
    Random random = new Random(5);
    StringBuilder table = new StringBuilder("chr,pos");
    for (int sample = 0; sample < samples; sample++) {
      table.append(",<b>").append(sample);
    }
    List<String> chromosomes = List.of("chr2", "chrX", "chr1");
    double[] changes = {0, -1, 1};
    for (int chromosome = 0; chromosome < changes.length; chromosome++) {
      for (int position = 0; position < probesPerChromosome; position++) {
        double level = 2 * position < probesPerChromosome ? 0 : changes[chromosome];
        table.append('/').append(chromosomes.get(chromosome)).append(',').append(position);
        for (int sample = 0; sample < samples; sample++) {
          table.append(',').append(level + 0.1 * random.nextGaussian());
        }
      }
    }
    return write("planted.csv", table.toString());
  }

  /** A slash ends a line. */
  private Path write(String name, String table) throws IOException {
    return Files.writeString(folder.resolve(name), table.replace('/', '\n') + "\n");
  }

  private static String tabs(String table) {
    return table.replace('/', '\n').replace(';', '\t');
  }

  private Path save(Path file, SegmentOptions options) throws IOException {
    Path out = folder.resolve("out");
    Tumours.save(
        Segmenter.analysis(List.of(file), options),
        List.of(file.toString()),
        ResultFolder.at(out.toString()),
        new RunOptions(),
        progress -> {});
    return out;
  }
}
