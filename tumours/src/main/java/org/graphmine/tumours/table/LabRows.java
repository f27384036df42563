package org.graphmine.tumours.table;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.read.text.TextFileFinder;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.NamedLocation;

/** The rows of a file that are neither empty nor comments. The first decides the separator. */
final class LabRows implements Closeable {
  private final Path path;
  private final Stamp opened;
  private final TextFile file;
  private final LineReader lines;
  private RowSplitter cells = splitter(',');
  private char separator;
  private boolean separatorKnown;
  private long line;

  /** What shows that a file has changed. */
  private record Stamp(long bytes, long modifiedMillis) {
    static Stamp of(Path path) {
      File file = path.toFile();
      return file.isFile() ? new Stamp(file.length(), file.lastModified()) : new Stamp(0, 0);
    }
  }

  LabRows(Path path) {
    this.path = path;
    opened = Stamp.of(path);
    file = onlyTable(path);
    try {
      lines = file.lines(0, Long.MAX_VALUE);
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    }
  }

  private static TextFile onlyTable(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": is a folder. Name the table's file.");
    }
    List<TextFile> found =
        new TextFileFinder(new ReadOptions())
            .find(new NamedLocation(LocalFile.of(path), path.toString()), Optional.empty());
    if (found.size() != 1) {
      throw new BadInputException(
          "%s: holds %d sheets or files. Save the table as a file of its own."
              .formatted(path, found.size()));
    }
    return found.get(0);
  }

  private static RowSplitter splitter(char separator) {
    return new RowSplitter(new RowDialect(separator, true, false, RowDialect.Form.PLAIN));
  }

  boolean next() {
    try {
      while (lines.next()) {
        line = lines.number();
        if (lines.bytes()[lines.start()] != '#' && split()) {
          return true;
        }
      }
      if (!Stamp.of(path).equals(opened)) {
        throw new BadInputException(
            path
                + ": changed during the run. Run again when nothing writes to it, or give a copy.");
      }
      return false;
    } catch (MalformedLineException e) {
      throw e.toBadInput(file, lines.number());
    } catch (IOException e) {
      throw file.unreadable(e, lines.number());
    }
  }

  /** Returns whether the current line has a row. */
  private boolean split() throws IOException {
    if (separatorKnown) {
      cells.read(lines);
      return cells.width() > 0 && !isQuotedComment();
    }
    String text = lines.text();
    if (text.matches("\"?sep=.\"?")) {
      // Excel's hint. The header tells the same.
      return false;
    }
    separator = separatorOf(text);
    cells = splitter(separator);
    cells.read(lines);
    separatorKnown = cells.width() > 0 && !isQuotedComment();
    return separatorKnown;
  }

  /** A spreadsheet puts a comment in quotes if it has a comma. */
  private boolean isQuotedComment() {
    return cells.width() == 1 && cells.text(0).startsWith("#");
  }

  private static char separatorOf(String header) {
    String unquoted = header.replaceAll("\"[^\"]*\"", "name");
    if (unquoted.contains("\t")) {
      return '\t';
    }
    long commas = unquoted.chars().filter(character -> character == ',').count();
    long semicolons = unquoted.chars().filter(character -> character == ';').count();
    if (semicolons > commas) {
      return ';';
    }
    return commas == 0 && unquoted.strip().contains(" ") ? RowSplitter.WHITESPACE : ',';
  }

  RowSplitter cells() {
    return cells;
  }

  char separator() {
    return separator;
  }

  /** The line on which the current row starts. */
  long line() {
    return line;
  }

  String label() {
    return file.label();
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException e) {
      throw file.unreadable(e, line);
    }
  }
}
