package org.graphmine.formats.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.storage.Location;

/**
 * Copies tables into the CSV that spreadsheets open correctly: UTF-8 with a byte-order mark, and
 * CRLF. Internal.
 *
 * <p>Quotes do not stop a spreadsheet from running {@code =1+1} or from making 7 of {@code 007}, so
 * such a name gets an apostrophe in front.
 */
public final class Spreadsheet {

  private static final Pattern FIGURE = Pattern.compile("|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** A spreadsheet keeps 15 digits. */
  private static final Pattern KEPT_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,14}");

  private static final Pattern RETYPED_WORD =
      Pattern.compile(
          "true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ ,.]*\\d[-/"
              + " ,.\\d]*",
          Pattern.CASE_INSENSITIVE);
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\t\r\n ");

  /** The columns that name something other than a vertex. */
  private static final List<String> NAME_COLUMNS = List.of("sample", "event", "parent");

  private Spreadsheet() {}

  /** Writes {@code name.csv} beside each {@code name.tsv}, which may be a folder of parts. */
  public static void copyTables(Location folder) throws IOException {
    for (Location table : folder.list()) {
      if (table.name().endsWith(".tsv")) {
        copy(table, folder.resolve(table.name().replaceFirst("tsv$", "csv")));
      }
    }
  }

  private static void copy(Location table, Location csv) throws IOException {
    List<Location> parts = StoredResult.tableFiles(table);
    try (Writer out = new BufferedWriter(new OutputStreamWriter(csv.create(), UTF_8))) {
      out.write('\ufeff');
      for (int part = 0; part < parts.size(); part++) {
        try (TsvReader rows = new TsvReader(parts.get(part).open(0))) {
          List<String> header =
              rows.next()
                  ? IntStream.range(0, rows.cells()).mapToObj(rows::text).toList()
                  : List.of();
          if (part == 0) {
            writeRow(rows, List.of(), out);
          }
          while (rows.next()) {
            writeRow(rows, header, out);
          }
        }
      }
    }
  }

  private static void writeRow(TsvReader row, List<String> header, Writer out) throws IOException {
    for (int column = 0; column < row.cells(); column++) {
      String text = row.text(column);
      boolean isId = column < header.size() && holdsNames(header.get(column));
      String cell =
          (isId ? KEPT_INTEGER : FIGURE).matcher(text).matches() || staysText(text)
              ? text
              : "'" + text;
      out.write(column == 0 ? "" : ",");
      out.write(NEEDS_QUOTES.matchesAnyOf(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    out.write("\r\n");
  }

  private static boolean holdsNames(String column) {
    return ResultTable.holdsIds(column) || NAME_COLUMNS.contains(column);
  }

  private static boolean staysText(String text) {
    return text.isEmpty()
        || (Character.isLetter(text.codePointAt(0)) && !RETYPED_WORD.matcher(text).matches());
  }
}
