package org.graphmine.formats.read.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphmine.formats.read.InputFixtures.notes;
import static org.graphmine.formats.read.InputFixtures.plan;
import static org.graphmine.formats.read.InputFixtures.records;
import static org.graphmine.formats.read.parquet.ParquetFixture.field;
import static org.graphmine.formats.read.parquet.ParquetFixture.plain;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.NanoSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.Mutations;
import org.graphmine.formats.read.RandomNames;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetTest {
  private static final List<CompressionCodec> CODECS =
      List.of(
          CompressionCodec.UNCOMPRESSED,
          CompressionCodec.SNAPPY,
          CompressionCodec.GZIP,
          CompressionCodec.ZSTD,
          CompressionCodec.LZ4,
          CompressionCodec.LZ4_RAW);

  private final InputFixtures inputs;

  ParquetTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @Test
  void aRandomGraphIsReadBackInEveryEncodingAndAtEverySplit() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<String> arcs = new ArrayList<>();
      ParquetFixture table = randomTable(random, arcs);
      InputPlan sent = plan(file(table));
      InputPlan plan = Serialization.fromBytes(Serialization.toBytes(sent), InputPlan.class);
      List<Split> byRowGroup = plan.splitsOf(1);
      assertThat(byRowGroup).hasSize((arcs.size() + table.groupRows - 1) / table.groupRows);
      assertThat(records(byRowGroup)).as("seed %d", seed).isEqualTo(arcs);
      assertThat(records(plan.splitsOf(1 + random.nextInt(900)))).isEqualTo(arcs);
    }
  }

  @Test
  void aDamagedFileGivesAGraphOrARefusal() throws IOException {
    Mutations.assertGraphOrRefusal(
        inputs,
        500,
        random -> Mutations.damage(randomTable(random, new ArrayList<>()).bytes(), random));
  }

  @Test
  void numbersOfEveryTypeAreExactIds() throws IOException {
    assertThat(id(field("a", Type.INT64), (1L << 53) + 1)).isEqualTo("9007199254740993");
    assertThat(id(field("a", Type.INT64), Long.MAX_VALUE)).isEqualTo("9223372036854775807");
    assertThat(id(annotated(Type.INT64, ConvertedType.UINT_64), -1L))
        .isEqualTo("18446744073709551615");
    assertThat(id(annotated(Type.INT32, ConvertedType.UINT_32), -1)).isEqualTo("4294967295");
    assertThat(id(field("a", Type.INT32), -1)).isEqualTo("-1");
    assertThat(id(field("a", Type.DOUBLE), 12345678.0)).isEqualTo("12345678");
    assertThat(id(field("a", Type.FLOAT), 0.1f)).isEqualTo("0.1");
    assertThat(id(annotated(Type.INT64, ConvertedType.DECIMAL).setScale(2), 100000L))
        .isEqualTo("1000");
    SchemaElement wide = annotated(Type.FIXED_LEN_BYTE_ARRAY, ConvertedType.DECIMAL);
    assertThat(id(wide.setType_length(2).setScale(2), new byte[] {-1, 0})).isEqualTo("-2.56");
  }

  @Test
  void datesAndTimestampsAreTimes() throws IOException {
    TimeUnit nanos = TimeUnit.NANOS(new NanoSeconds());
    SchemaElement logical =
        field("a", Type.INT64)
            .setLogicalType(LogicalType.TIMESTAMP(new TimestampType(true, nanos)));
    assertThat(time(logical, 5_500_000_000L)).isEqualTo(5);
    assertThat(time(annotated(Type.INT64, ConvertedType.TIMESTAMP_MILLIS), -7000L)).isEqualTo(-7);
    assertThat(time(annotated(Type.INT32, ConvertedType.DATE), 2)).isEqualTo(2 * 86_400);
    assertThat(time(field("a", Type.INT96), Bytes.concat(plain(3_000_000_000L), plain(2_440_589))))
        .isEqualTo(86_403);
  }

  @Test
  void theSchemaIsTheHeaderWhateverTheRowsHold() throws IOException {
    NamedLocation words =
        file(new ParquetFixture().strings("0", "up", "from").strings("1", "down", "to"));
    assertThat(records(words)).containsExactly("up>down", "from>to");
    assertThat(records(new ReadOptions().format(Format.PARQUET).separator(';'), words)).hasSize(2);
  }

  @Test
  void nestedColumnsAndTheIndexOfPandasAreIgnoredWithANote() throws IOException {
    NamedLocation file =
        file(
            new ParquetFixture()
                .struct("tags", 1)
                .longs("user", 1L)
                .longs("item", 2L)
                .longs("__index_level_0__", 9L));
    assertThat(records(file)).containsExactly("1>2");
    assertThat(notes(plan(file)))
        .contains("nested columns were ignored: 'tags'", "the index of the data frame was ignored");
  }

  @Test
  void anIndexOfNamesLabelsTheRowsOfAMatrix() throws IOException {
    NamedLocation file =
        file(
            new ParquetFixture()
                .longs("a", 0L, 0L)
                .longs("b", 1L, 0L)
                .strings("__index_level_0__", "a", "b"));
    assertThat(records(file)).filteredOn(record -> record.contains(">")).containsExactly("a>b");
  }

  @Test
  void theSchemaOfATableOfVerticesIsNoVertex() throws IOException {
    NamedLocation vertices =
        file(new ParquetFixture().strings("who", "ann").strings("town", "Ulm"));
    InputPlan plan =
        InputPlan.of(List.of(inputs.file("e", "bob eve\n")), List.of(vertices), new ReadOptions());
    assertThat(records(plan.splitsOf(1))).containsExactly("ann", "bob>eve");
  }

  @Test
  void noOtherColumnStandsInForANestedEndpoint() throws IOException {
    NamedLocation file =
        file(new ParquetFixture().longs("page", 1L).struct("links", 1).longs("size", 2L));
    assertThatThrownBy(() -> records(file)).hasMessageContaining("--source");
  }

  @Test
  void aNullEndpointIsReportedWithItsRowFromAnySplit() throws IOException {
    ParquetFixture table =
        new ParquetFixture().strings("src", "a\nb", "c", "d").strings("dst", "x", "y", null);
    table.groupRows = 2;
    NamedLocation file = file(table);
    assertThatThrownBy(() -> records(plan(file).splitsOf(1))).hasMessageStartingWith("g:3: ");
    assertThat(records(new ReadOptions().skipBadLines(true), file)).hasSize(2);
  }

  @Test
  void theFoldersOfSparkGiveColumnsAndItsOtherFilesAreSkipped() throws IOException {
    inputs.file("out/_SUCCESS", "");
    inputs.file("out/src=a%2Fb+c/.part-0.parquet.crc", new byte[8]);
    inputs.file("out/src=a%2Fb+c/part-0.parquet", new ParquetFixture().longs("dst", 1L).bytes());
    inputs.file("out/src=d/part-0.parquet", new ParquetFixture().longs("dst").bytes());
    inputs.file("out/src=d/part-1.parquet", new ParquetFixture().longs("dst", 2L).bytes());
    assertThat(records(inputs.at("out"))).containsExactly("a/b+c>1", "d>2");
    inputs.file("out/_delta_log/0.json", "{}");
    assertThatThrownBy(() -> plan(inputs.at("out"))).hasMessageContaining("Delta Lake");
  }

  @Test
  void sizesThatAreOnlyClaimedAreRefused() throws IOException {
    ParquetFixture table = new ParquetFixture().longs("src", 1L).longs("dst", 2L);
    byte[] longFooter = table.bytes();
    longFooter[longFooter.length - 5] = 0x7f;
    assertThatThrownBy(() -> plan(inputs.file("g", longFooter))).hasMessageContaining("footer");
    table.pageChange = header -> header.setUncompressed_page_size(Integer.MAX_VALUE);
    assertThatThrownBy(() -> plan(file(table))).hasMessageContaining("a page is over the limit");
  }

  @Test
  void anUnknownCodecIsNamed() {
    ParquetFixture table = new ParquetFixture().longs("src", 1L).longs("dst", 2L);
    table.codec = CompressionCodec.BROTLI;
    assertThatThrownBy(() -> plan(file(table))).hasMessageContainingAll("BROTLI", "snappy");
  }

  @Test
  void textThatStartsLikeParquetStaysText() throws IOException {
    assertThat(records(inputs.file("genes", "PAR1\tF2\n"))).containsExactly("PAR1>F2");
  }

  private static ParquetFixture randomTable(Random random, List<String> arcs) {
    int rows = 1 + random.nextInt(40);
    String[] sources = new String[rows];
    Long[] targets = new Long[rows];
    String[] remarks = new String[rows];
    for (int row = 0; row < rows; row++) {
      sources[row] = RandomNames.next(random);
      targets[row] = random.nextLong() >> random.nextInt(Long.SIZE);
      remarks[row] = random.nextBoolean() ? null : RandomNames.next(random);
      arcs.add(sources[row] + ">" + targets[row]);
    }
    ParquetFixture table =
        new ParquetFixture()
            .strings("remark", remarks)
            .longs("dst", targets)
            .strings("src", sources);
    table.codec = CODECS.get(random.nextInt(CODECS.size()));
    table.dictionary = random.nextBoolean();
    table.version2 = random.nextBoolean();
    table.groupRows = 5 + random.nextInt(20);
    table.pageRows = 2 + random.nextInt(10);
    return table;
  }

  private static SchemaElement annotated(Type type, ConvertedType annotation) {
    return field("a", type).setConverted_type(annotation);
  }

  private String id(SchemaElement type, Object value) throws IOException {
    return records(file(new ParquetFixture().column(type, value).strings("b", "x")))
        .get(0)
        .replace(">x", "");
  }

  private long time(SchemaElement type, Object value) throws IOException {
    NamedLocation file =
        file(new ParquetFixture().longs("src", 1L).longs("dst", 2L).column(type, value));
    List<Long> times = new ArrayList<>();
    InputPlan.of(List.of(file), new ReadOptions().timed(true).time("a"))
        .forEachRecord(arc -> times.add(arc.time()));
    return times.get(0);
  }

  private NamedLocation file(ParquetFixture table) throws IOException {
    return inputs.file("g", table.bytes());
  }
}
