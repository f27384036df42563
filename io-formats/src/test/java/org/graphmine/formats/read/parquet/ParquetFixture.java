package org.graphmine.formats.read.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.Zstd;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Writes a Parquet file of optional columns, encoding the values by the specification. */
final class ParquetFixture {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

  CompressionCodec codec = CompressionCodec.UNCOMPRESSED;
  boolean dictionary;
  boolean version2;
  int groupRows = 100;
  int pageRows = 100;
  Consumer<PageHeader> pageChange = header -> {};

  private final List<SchemaElement> schema =
      new ArrayList<>(List.of(new SchemaElement("root").setNum_children(0)));
  private final List<List<?>> columns = new ArrayList<>();
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  static SchemaElement field(String name, Type type) {
    return new SchemaElement(name).setType(type).setRepetition_type(FieldRepetitionType.OPTIONAL);
  }

  ParquetFixture longs(String name, Long... values) {
    return column(field(name, Type.INT64), (Object[]) values);
  }

  ParquetFixture strings(String name, String... values) {
    return column(
        field(name, Type.BYTE_ARRAY).setConverted_type(ConvertedType.UTF8), (Object[]) values);
  }

  /** A struct of one field, which is null in every row. */
  ParquetFixture struct(String name, int rows) {
    schema.add(new SchemaElement(name).setNum_children(1));
    return longs("inner", new Long[rows]);
  }

  ParquetFixture column(SchemaElement field, Object... values) {
    schema.add(field);
    columns.add(Arrays.asList(values));
    return this;
  }

  byte[] bytes() throws IOException {
    file.reset();
    file.write(MAGIC);
    List<SchemaElement> leaves = schema.stream().filter(SchemaElement::isSetType).toList();
    int rows = columns.get(0).size();
    List<RowGroup> groups = new ArrayList<>();
    for (int from = 0; from < rows; from += groupRows) {
      int to = Math.min(rows, from + groupRows);
      List<ColumnChunk> chunks = new ArrayList<>();
      for (int column = 0; column < columns.size(); column++) {
        chunks.add(writeChunk(leaves.get(column), columns.get(column).subList(from, to)));
      }
      groups.add(new RowGroup(chunks, 0, to - from));
    }
    schema.get(0).setNum_children(columns.size());
    int footerStart = file.size();
    Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups), file);
    file.write(plain(file.size() - footerStart));
    file.write(MAGIC);
    return file.toByteArray();
  }

  private ColumnChunk writeChunk(SchemaElement field, List<?> values) throws IOException {
    int start = file.size();
    List<?> entries = values.stream().filter(Objects::nonNull).distinct().toList();
    if (dictionary) {
      byte[] data =
          Bytes.concat(entries.stream().map(ParquetFixture::plain).toArray(byte[][]::new));
      writePage(
          new PageHeader(PageType.DICTIONARY_PAGE, 0, 0)
              .setDictionary_page_header(new DictionaryPageHeader(entries.size(), Encoding.PLAIN)),
          new byte[0],
          data);
    }
    int dataStart = file.size();
    for (int from = 0; from < values.size(); from += pageRows) {
      writeDataPage(values.subList(from, Math.min(values.size(), from + pageRows)), entries);
    }
    ColumnMetaData chunk =
        new ColumnMetaData(
            field.getType(),
            List.of(),
            List.of(field.getName()),
            codec,
            values.size(),
            0,
            file.size() - start,
            dataStart);
    return new ColumnChunk(start)
        .setMeta_data(chunk.setDictionary_page_offset(dictionary ? start : 0));
  }

  /** Levels and dictionary indexes are runs of length one: the header 2, and then a byte. */
  private void writeDataPage(List<?> values, List<?> entries) throws IOException {
    ByteArrayOutputStream levels = new ByteArrayOutputStream();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    data.write(dictionary ? new byte[] {Byte.SIZE} : new byte[0]);
    int nulls = 0;
    for (Object value : values) {
      levels.write(new byte[] {2, (byte) (value == null ? 0 : 1)});
      if (value == null) {
        nulls++;
      } else {
        data.write(dictionary ? new byte[] {2, (byte) entries.indexOf(value)} : plain(value));
      }
    }
    Encoding encoding = dictionary ? Encoding.RLE_DICTIONARY : Encoding.PLAIN;
    int count = values.size();
    if (version2) {
      writePage(
          new PageHeader(PageType.DATA_PAGE_V2, 0, 0)
              .setData_page_header_v2(
                  new DataPageHeaderV2(count, nulls, count, encoding, levels.size(), 0)),
          levels.toByteArray(),
          data.toByteArray());
    } else {
      writePage(
          new PageHeader(PageType.DATA_PAGE, 0, 0)
              .setData_page_header(new DataPageHeader(count, encoding, Encoding.RLE, Encoding.RLE)),
          new byte[0],
          Bytes.concat(plain(levels.size()), levels.toByteArray(), data.toByteArray()));
    }
  }

  private void writePage(PageHeader header, byte[] stored, byte[] data) throws IOException {
    byte[] body = Bytes.concat(stored, compress(data));
    header.setCompressed_page_size(body.length);
    header.setUncompressed_page_size(stored.length + data.length);
    pageChange.accept(header);
    Util.writePageHeader(header, file);
    file.write(body);
  }

  private byte[] compress(byte[] data) throws IOException {
    return switch (codec) {
      case SNAPPY -> compress(new SnappyCompressor(), data);
      case ZSTD -> Zstd.compress(data);
      case LZ4_RAW -> compress(new Lz4Compressor(), data);
      case LZ4 -> {
        byte[] block = compress(new Lz4Compressor(), data);
        yield Bytes.concat(Ints.toByteArray(data.length), Ints.toByteArray(block.length), block);
      }
      case GZIP -> {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
          out.write(data);
        }
        yield packed.toByteArray();
      }
      default -> data;
    };
  }

  private static byte[] compress(Compressor compressor, byte[] data) {
    byte[] packed = new byte[compressor.maxCompressedLength(data.length)];
    return Arrays.copyOf(
        packed, compressor.compress(data, 0, data.length, packed, 0, packed.length));
  }

  /** An array of bytes is a value of fixed length. */
  static byte[] plain(Object value) {
    ByteBuffer number = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    if (value instanceof String text) {
      return Bytes.concat(plain(text.getBytes(UTF_8).length), text.getBytes(UTF_8));
    } else if (value instanceof byte[] bytes) {
      return bytes;
    } else if (value instanceof Integer whole) {
      number.putInt(whole);
    } else if (value instanceof Long whole) {
      number.putLong(whole);
    } else if (value instanceof Float real) {
      number.putFloat(real);
    } else {
      number.putDouble((Double) value);
    }
    return Arrays.copyOf(number.array(), number.position());
  }
}
