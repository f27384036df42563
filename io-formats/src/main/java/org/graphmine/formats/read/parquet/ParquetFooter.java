package org.graphmine.formats.read.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.graphmine.formats.read.binary.RefusedFileException.damaged;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.graphmine.formats.read.binary.CellWriter;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.read.binary.SizeLimit;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The metadata at the end of a file, checked against the file's size.
 *
 * @param columns the top-level columns
 * @param rowGroups those that have rows, in the order of their offsets
 * @param writer the name and version of the program that wrote the file
 */
record ParquetFooter(
    List<ParquetColumn> columns, List<RowGroup> rowGroups, @Nullable String writer) {
  private static final String MAGIC = "PAR1";
  private static final String ENCRYPTED_MAGIC = "PARE";
  private static final int TAIL_BYTES = Integer.BYTES + 4;
  private static final SizeLimit FOOTER =
      new SizeLimit("its footer", 64 << 20, 32, "Write it with fewer row groups or columns.");

  /** Run-length encoding lets a few bytes stand for billions of rows. */
  private static final long BASE_ROW_LIMIT = 10_000_000;

  private static final long ROWS_PER_BYTE = 1000;

  static ParquetFooter read(Location file) throws IOException {
    long size = file.size();
    FileMetaData metadata = metadata(file, size);
    if (metadata.isSetEncryption_algorithm()) {
      throw encrypted();
    }
    List<RowGroup> groups =
        metadata.getRow_groups().stream().filter(group -> group.getNum_rows() != 0).toList();
    checkRowGroups(groups, size);
    if (groups.stream().mapToLong(RowGroup::getNum_rows).sum() != metadata.getNum_rows()) {
      throw damaged("its row groups do not add up to its number of rows");
    }
    return new ParquetFooter(columns(metadata.getSchema()), groups, metadata.getCreated_by());
  }

  /** The offset of a row group's first page. */
  static long offset(RowGroup group) {
    return offset(group.getColumns().get(0).getMeta_data());
  }

  /** The offset of a column chunk's first page. Some writers give 0 for "no dictionary". */
  static long offset(ColumnMetaData chunk) {
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    return dictionary > 0 ? Math.min(dictionary, data) : data;
  }

  private static FileMetaData metadata(Location file, long size) throws IOException {
    byte[] tail = read(file, Math.max(0, size - TAIL_BYTES), TAIL_BYTES);
    String ending = new String(tail, ISO_8859_1);
    if (ending.endsWith(ENCRYPTED_MAGIC)) {
      throw encrypted();
    }
    if (tail.length < TAIL_BYTES || !ending.endsWith(MAGIC)) {
      throw damaged("its Parquet footer is missing");
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (length <= 0 || length > size - TAIL_BYTES - MAGIC.length()) {
      throw damaged("its footer claims to be longer than the file");
    }
    FOOTER.check(length);
    byte[] footer = read(file, size - TAIL_BYTES - length, length);
    try {
      return Util.readFileMetaData(new ByteArrayInputStream(footer), length);
    } catch (IOException e) {
      throw damaged("its footer cannot be decoded");
    }
  }

  private static byte[] read(Location file, long offset, int length) throws IOException {
    try (InputStream in = file.open(offset)) {
      return in.readNBytes(length);
    }
  }

  private static RefusedFileException encrypted() {
    return new RefusedFileException("is encrypted Parquet. Write it without encryption.");
  }

  private static void checkRowGroups(List<RowGroup> groups, long size) throws IOException {
    long rowsLeft = BASE_ROW_LIMIT + ROWS_PER_BYTE * size;
    long previous = 0;
    for (RowGroup group : groups) {
      for (ColumnChunk chunk : group.getColumns()) {
        checkChunk(chunk, size);
      }
      if (group.getNum_rows() < 0 || offset(group) <= previous) {
        throw damaged("its row groups are out of order");
      }
      previous = offset(group);
      rowsLeft -= group.getNum_rows();
      if (rowsLeft < 0) {
        throw new RefusedFileException(
            "claims more rows than the limit of %d, and %d more for each byte. Remove repeated rows."
                .formatted(BASE_ROW_LIMIT, ROWS_PER_BYTE));
      }
    }
  }

  private static void checkChunk(ColumnChunk chunk, long size) throws IOException {
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw new RefusedFileException("only describes other Parquet files. Give their folder.");
    }
    long offset = offset(chunk.getMeta_data());
    long length = chunk.getMeta_data().getTotal_compressed_size();
    if (offset < MAGIC.length() || length <= 0 || length > size - offset) {
      throw damaged("a column lies outside the file");
    }
  }

  /** The schema is a tree in preorder, and each leaf has a chunk in every row group. */
  private static List<ParquetColumn> columns(List<SchemaElement> schema) throws IOException {
    Iterator<SchemaElement> elements = schema.iterator();
    int count = elements.next().getNum_children();
    if (count > CellWriter.MAX_COLUMNS) {
      throw new RefusedFileException(
          "has more columns than the limit of %d. Export only the columns of the graph."
              .formatted(CellWriter.MAX_COLUMNS));
    }
    List<ParquetColumn> columns = new ArrayList<>();
    int leaves = 0;
    while (columns.size() < count) {
      SchemaElement top = elements.next();
      columns.add(new ParquetColumn(top, leaves));
      leaves += top.getNum_children() == 0 && top.isSetType() ? 1 : 0;
      for (long pending = top.getNum_children(); pending > 0; pending--) {
        SchemaElement inner = elements.next();
        pending += inner.getNum_children();
        leaves += inner.getNum_children() == 0 && inner.isSetType() ? 1 : 0;
      }
    }
    if (elements.hasNext()) {
      throw damaged("its schema is not a tree");
    }
    return columns;
  }
}
