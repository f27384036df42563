package org.graphmine.formats.read.parquet;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.parquet.format.RowGroup;
import org.graphmine.formats.Format;
import org.graphmine.formats.read.binary.BinaryTable;
import org.graphmine.formats.read.binary.CsvStream;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.storage.Location;

/**
 * A Parquet file, which splits by row group.
 *
 * @param partitions the columns that the names of its folders give, as in {@code year=2024}
 */
public record ParquetTable(
    Location file,
    Map<String, String> partitions,
    List<Long> splitOffsets,
    long textBytes,
    List<String> notes)
    implements BinaryTable {
  /** Encoded rows can be far smaller than their text, and the graph needs memory for each. */
  private static final long MIN_TEXT_BYTES_PER_ROW = 14;

  private static final long MAX_TEXT_BYTES_PER_ROW = 256;

  /** Reads the footer. A file without rows gives no table. */
  public static Optional<BinaryTable> at(Location file, Map<String, String> partitions)
      throws IOException {
    ParquetFooter footer = RefusedFileException.guard(() -> ParquetFooter.read(file));
    List<RowGroup> groups = footer.rowGroups();
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ParquetTable(
                file,
                partitions,
                groups.stream().skip(1).map(ParquetFooter::offset).toList(),
                groups.stream().mapToLong(ParquetTable::estimatedText).sum(),
                notesOn(footer.columns())));
  }

  private static long estimatedText(RowGroup group) {
    long perRow = group.getTotal_byte_size() / group.getNum_rows();
    return group.getNum_rows()
        * Math.max(MIN_TEXT_BYTES_PER_ROW, Math.min(MAX_TEXT_BYTES_PER_ROW, perRow));
  }

  private static List<String> notesOn(List<ParquetColumn> columns) {
    List<String> notes = new ArrayList<>();
    List<String> nested =
        columns.stream()
            .filter(ParquetColumn::isNested)
            .map(column -> "'" + column.name() + "'")
            .toList();
    if (!nested.isEmpty()) {
      notes.add(
          "nested columns were ignored: " + Ascii.truncate(String.join(", ", nested), 200, "..."));
    }
    if (columns.stream().anyMatch(column -> column.isUnnamedIndex() && !column.isText())) {
      notes.add("the index of the data frame was ignored");
    }
    return notes;
  }

  @Override
  public Format format() {
    return Format.PARQUET;
  }

  @Override
  public CsvStream.Rows rows(long from, long to) throws IOException {
    return new ParquetRows(file, partitions, from, to);
  }
}
