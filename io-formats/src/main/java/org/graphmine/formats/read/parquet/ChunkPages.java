package org.graphmine.formats.read.parquet;

import static org.graphmine.formats.read.binary.RefusedFileException.damaged;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.graphmine.formats.read.binary.SizeLimit;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/** Reads the pages of a column chunk, one at a time. */
final class ChunkPages implements PageReader {
  private static final SizeLimit PAGE =
      new SizeLimit("a page", 1 << 30, 8, "Write it with smaller pages or row groups.");

  private final ColumnMetaData chunk;
  private final ChunkStream in;
  private @Nullable DictionaryPage dictionary;

  /** A header whose page has not been read yet. */
  private @Nullable PageHeader pending;

  ChunkPages(Location file, ColumnMetaData chunk, int bufferBytes) throws IOException {
    this.chunk = chunk;
    this.in =
        new ChunkStream(
            file, ParquetFooter.offset(chunk), chunk.getTotal_compressed_size(), bufferBytes);
    PageHeader first = nextHeader();
    if (first.getType() == PageType.DICTIONARY_PAGE) {
      dictionary = dictionaryPage(first, body(first));
    } else {
      pending = first;
    }
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = pending == null ? nextHeader() : pending;
        pending = null;
        byte[] body = body(header);
        DataPage page =
            switch (header.getType()) {
              case DATA_PAGE -> pageV1(header, body);
              case DATA_PAGE_V2 -> pageV2(header, body);
              default -> throw damaged("a column has a page that holds no data");
            };
        if (page.getValueCount() > 0) {
          return page;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PageHeader nextHeader() throws IOException {
    try {
      return Util.readPageHeader(in);
    } catch (IOException e) {
      throw damaged("the header of a page cannot be read");
    }
  }

  private byte[] body(PageHeader header) throws IOException {
    int length = header.getCompressed_page_size();
    if (length < 0 || length > in.remaining()) {
      throw damaged("a page claims to be longer than its column");
    }
    PAGE.check(Math.max(length, header.getUncompressed_page_size()));
    byte[] body = new byte[length];
    if (in.readNBytes(body, 0, length) < length) {
      throw damaged("a page ends early");
    }
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(body);
      if ((int) checksum.getValue() != header.getCrc()) {
        throw damaged("the checksum of a page is wrong");
      }
    }
    return body;
  }

  private DictionaryPage dictionaryPage(PageHeader header, byte[] body) throws IOException {
    int entries = header.getDictionary_page_header().getNum_values();
    // Each entry takes at least one byte.
    if (entries > header.getUncompressed_page_size()) {
      throw damaged("a dictionary claims more entries than it has room for");
    }
    return new DictionaryPage(decompress(header, body), entries, Encoding.PLAIN);
  }

  private DataPage pageV1(PageHeader header, byte[] body) throws IOException {
    DataPageHeader data = header.getData_page_header();
    return new DataPageV1(
        decompress(header, body),
        data.getNum_values(),
        header.getUncompressed_page_size(),
        null,
        Encoding.RLE,
        Encoding.valueOf(data.getDefinition_level_encoding().name()),
        Encoding.valueOf(data.getEncoding().name()));
  }

  /** In version 2, the levels come first and are not compressed. */
  private DataPage pageV2(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 data = header.getData_page_header_v2();
    int repetition = data.getRepetition_levels_byte_length();
    int levels = repetition + data.getDefinition_levels_byte_length();
    boolean compressed = !data.isSetIs_compressed() || data.isIs_compressed();
    byte[] values =
        PageCodec.decompress(
            compressed ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED,
            Arrays.copyOfRange(body, levels, body.length),
            header.getUncompressed_page_size() - levels);
    return DataPageV2.uncompressed(
        data.getNum_rows(),
        data.getNum_nulls(),
        data.getNum_values(),
        BytesInput.empty(),
        BytesInput.from(body, repetition, levels - repetition),
        Encoding.valueOf(data.getEncoding().name()),
        BytesInput.from(values),
        null);
  }

  private BytesInput decompress(PageHeader header, byte[] body) throws IOException {
    return BytesInput.from(
        PageCodec.decompress(chunk.getCodec(), body, header.getUncompressed_page_size()));
  }
}
