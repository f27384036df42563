package org.graphmine.formats.read.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.graphmine.formats.read.binary.CellWriter;
import org.graphmine.formats.read.binary.CsvStream;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/** The rows of the row groups that start in a range of the file. The first has the header. */
final class ParquetRows implements CsvStream.Rows {
  /** Shared by all columns. */
  private static final int BUFFER_BYTES = 4 << 20;

  static {
    // Unconfigured, as in a direct run, log4j lets debug messages pass and then warns of them on
    // the terminal. The decoders write one for every run of values.
    Logger decoders = Logger.getLogger("org.apache.parquet");
    if (decoders.getLevel() == null && decoders.isDebugEnabled()) {
      decoders.setLevel(Level.ERROR);
    }
  }

  /** Writes a column's cell of each row in turn. */
  private interface Cells {
    void writeNext(CellWriter out) throws IOException;
  }

  private final Location file;
  private final List<ParquetColumn> columns = new ArrayList<>();
  private final Map<String, String> partitions;
  private final Iterator<RowGroup> groups;
  private final VersionParser.ParsedVersion writer;
  private final List<Cells> cells = new ArrayList<>();
  private boolean headerPending;
  private long rowsLeft;

  ParquetRows(Location file, Map<String, String> partitions, long from, long to)
      throws IOException {
    ParquetFooter footer = ParquetFooter.read(file);
    this.file = file;
    this.partitions = new LinkedHashMap<>(partitions);
    this.writer = writer(footer.writer());
    this.headerPending = from == 0;
    this.groups =
        footer.rowGroups().stream()
            .filter(
                group -> from <= ParquetFooter.offset(group) && ParquetFooter.offset(group) < to)
            .iterator();
    for (ParquetColumn column : footer.columns()) {
      this.partitions.remove(column.name());
      if (!column.isUnnamedIndex()) {
        columns.add(column);
      } else if (column.isText()) {
        // Names of rows come first, as in the CSV that pandas writes.
        columns.add(0, column);
      }
    }
  }

  /** The decoders work around faults of some versions of parquet-mr. */
  private static VersionParser.ParsedVersion writer(@Nullable String createdBy) {
    try {
      return VersionParser.parse(String.valueOf(createdBy));
    } catch (VersionParser.VersionParseException e) {
      return new VersionParser.ParsedVersion("unknown", "", "");
    }
  }

  @Override
  public boolean writeNext(CellWriter out) throws IOException {
    if (headerPending) {
      writeHeader(out);
      headerPending = false;
      return true;
    }
    if (rowsLeft == 0) {
      if (!groups.hasNext()) {
        return false;
      }
      start(groups.next());
    }
    rowsLeft--;
    for (Cells column : cells) {
      column.writeNext(out);
    }
    return true;
  }

  private void writeHeader(CellWriter out) throws IOException {
    for (ParquetColumn column : columns) {
      out.text(column.isUnnamedIndex() ? "" : column.name());
    }
    for (String name : partitions.keySet()) {
      out.text(name);
    }
  }

  private void start(RowGroup group) throws IOException {
    rowsLeft = group.getNum_rows();
    cells.clear();
    for (ParquetColumn column : columns) {
      // A nested column keeps its place, so that no other is taken for an endpoint in its stead.
      cells.add(column.isNested() ? CellWriter::empty : values(column, group));
    }
    for (String value : partitions.values()) {
      cells.add(out -> out.text(value));
    }
  }

  private Cells values(ParquetColumn column, RowGroup group) throws IOException {
    ColumnMetaData chunk = group.getColumns().get(column.chunk()).getMeta_data();
    if (chunk.getNum_values() != group.getNum_rows()
        || chunk.getType() != column.element().getType()) {
      throw RefusedFileException.damaged("a column does not match the schema or its row group");
    }
    ColumnReader reader =
        new ColumnReaderImpl(
            column.descriptor(),
            new ChunkPages(file, chunk, BUFFER_BYTES / columns.size()),
            new PrimitiveConverter() {},
            writer);
    ValueFormat.Writer format = ValueFormat.of(column.element());
    int present = reader.getDescriptor().getMaxDefinitionLevel();
    return out -> {
      if (reader.getCurrentDefinitionLevel() == present) {
        format.write(reader, out);
      } else {
        out.empty();
      }
      reader.consume();
    };
  }

  @Override
  public void close() {}
}
