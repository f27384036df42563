package org.graphmine.formats.read.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphmine.formats.Format;
import org.graphmine.formats.read.binary.BinaryTable;
import org.graphmine.formats.read.binary.CellWriter;
import org.graphmine.formats.read.binary.CsvStream;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.storage.Location;

/**
 * A sheet of a workbook. Its CSV has a line for each row, empty ones too, so that messages give the
 * sheet's row numbers.
 *
 * @param firstColumn the first column that has a value, from 0
 * @param endColumn the column after the last that has one
 */
public record Sheet(
    Location file, String name, int firstColumn, int endColumn, long textBytes, List<String> notes)
    implements BinaryTable {
  /**
   * The limit on a sheet's text, which shared strings and gaps can make far larger than its XML.
   */
  private static final long MAX_TEXT_BYTES = 1 << 30;

  /**
   * The sheets that have values. Each is read once, since the size that it states is unreliable.
   *
   * @param wanted the name or number of the only sheet to return
   */
  public static List<Sheet> in(Location file, Optional<String> wanted) throws IOException {
    return RefusedFileException.guard(
        () -> {
          try (Workbook workbook = Workbook.open(file)) {
            List<String> all = List.copyOf(workbook.sheetNames());
            List<Sheet> sheets = new ArrayList<>();
            for (String name : wanted.isPresent() ? List.of(choose(all, wanted.get())) : all) {
              measure(file, name, workbook.read(name)).ifPresent(sheets::add);
            }
            workbook.verify();
            return sheets;
          }
        });
  }

  /** Names of sheets, for a message. */
  public static String quote(Collection<String> names) {
    return names.stream().limit(20).collect(Collectors.joining("', '", "'", "'"));
  }

  private static String choose(List<String> names, String wanted) throws IOException {
    for (String name : names) {
      if (name.equalsIgnoreCase(wanted)) {
        return name;
      }
    }
    int number = wanted.matches("\\d{1,5}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > names.size()) {
      throw new RefusedFileException(
          "has no sheet '%s'. Give --sheet one of %s.".formatted(wanted, quote(names)));
    }
    return names.get(number - 1);
  }

  private static Optional<Sheet> measure(Location file, String name, SheetReader reader)
      throws IOException {
    int first = Integer.MAX_VALUE;
    int end = 0;
    long rows = 0;
    long characters = 0;
    long bytes = 0;
    while (reader.next()) {
      List<SheetReader.Cell> cells = reader.cells();
      first = Math.min(first, cells.get(0).column());
      end = Math.max(end, cells.get(cells.size() - 1).column() + 1);
      characters += reader.rowCharacters();
      bytes = characters + ++rows * (end - first);
      if (bytes > MAX_TEXT_BYTES) {
        throw XmlPart.overLimit("a sheet has over %d GiB of text".formatted(MAX_TEXT_BYTES >> 30));
      }
    }
    List<String> notes = new ArrayList<>();
    if (reader.failedCells() > 0) {
      notes.add(
          "cells of the sheet '%s' with an error, or a formula that was never calculated, were read as empty: %d, from row %d on"
              .formatted(name, reader.failedCells(), reader.firstFailedRow()));
    }
    return rows == 0
        ? Optional.empty()
        : Optional.of(new Sheet(file, name, first, end, bytes, notes));
  }

  @Override
  public Format format() {
    return Format.XLSX;
  }

  @Override
  public List<Long> splitOffsets() {
    return List.of();
  }

  @Override
  public CsvStream.Rows rows(long from, long to) throws IOException {
    Workbook workbook = Workbook.open(file);
    try {
      return new SheetRows(this, workbook);
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  private static final class SheetRows implements CsvStream.Rows {
    private final Sheet sheet;
    private final Workbook workbook;
    private final SheetReader reader;
    private int written;

    SheetRows(Sheet sheet, Workbook workbook) throws IOException {
      this.sheet = sheet;
      this.workbook = workbook;
      this.reader = workbook.read(sheet.name);
    }

    @Override
    public boolean writeNext(CellWriter out) throws IOException {
      if (written == reader.row() && !reader.next()) {
        return false;
      }
      if (++written == reader.row()) {
        writeCells(out);
      }
      return true;
    }

    private void writeCells(CellWriter out) throws IOException {
      int column = sheet.firstColumn;
      for (SheetReader.Cell cell : reader.cells()) {
        for (; column < cell.column(); column++) {
          out.empty();
        }
        if (cell.isText()) {
          out.text(cell.value());
        } else {
          out.unquoted(cell.value());
        }
        column++;
      }
      for (; column < sheet.endColumn; column++) {
        out.empty();
      }
    }

    @Override
    public void close() throws IOException {
      workbook.close();
    }
  }
}
