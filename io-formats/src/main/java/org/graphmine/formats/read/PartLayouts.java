package org.graphmine.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.table.TableLayout;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.TextEncoding;
import org.graphmine.formats.read.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Detects the layouts of the files of one input, in order. A numbered part of a table that differs
 * from the part before only in its digits gets the same layout, since detection takes longer than
 * reading a small file.
 */
final class PartLayouts {
  /** With fewer rows, equal shapes may be chance, and detection is quick. */
  private static final int MIN_ROWS = 20;

  /**
   * What two parts must have in common. In the name and the row, each run of digits is one 0.
   *
   * @param header the lines before the first row of data
   */
  private record Shape(
      String name, TextEncoding encoding, List<FileHead.Line> header, String row) {}

  private record Detected(TableLayout layout, Shape shape) {}

  private final ReadOptions options;
  private @Nullable Detected latest;

  PartLayouts(ReadOptions options) {
    this.options = options;
  }

  /**
   * The layout of the next file.
   *
   * @param withHeader the layout of the first part that has a header, if there was one
   */
  FileLayout detect(TextFile file, @Nullable FileLayout withHeader) {
    return FormatDetector.detectFromHead(file, head -> detect(head, withHeader));
  }

  private FileLayout detect(FileHead head, @Nullable FileLayout withHeader) throws IOException {
    if (latest != null && shape(head, latest.layout).equals(Optional.of(latest.shape))) {
      return latest.layout.withFirstRow(head.data().get(latest.shape.header.size()));
    }
    FileLayout layout = FormatDetector.edgeLayout(head, head.file().adapt(options), withHeader);
    // The unit of a time, and a count of the edges in the first row, depend on the digits.
    latest =
        layout instanceof TableLayout table && !options.timed() && !table.checksEntryCount()
            ? shape(head, table).map(shape -> new Detected(table, shape)).orElse(null)
            : null;
    return layout;
  }

  /** The shape, if all the rows of the head have the same one. */
  private static Optional<Shape> shape(FileHead head, TableLayout layout) {
    TextFile file = head.file();
    if (file.table() != null || !head.comments().isEmpty() || head.data().size() < MIN_ROWS) {
      return Optional.empty();
    }
    List<FileHead.Line> header = new ArrayList<>();
    String row = withoutNumbers(head.data().get(head.data().size() - 1).text());
    for (FileHead.Line line : head.data()) {
      if (line.nextOffset() <= layout.bodyStart()) {
        header.add(line);
      } else if (!withoutNumbers(line.text()).equals(row)) {
        return Optional.empty();
      }
    }
    return header.size() == head.data().size()
        ? Optional.empty()
        : Optional.of(new Shape(withoutNumbers(file.name()), file.encoding(), header, row));
  }

  private static String withoutNumbers(String text) {
    char[] kept = text.toCharArray();
    int length = 0;
    for (char next : kept) {
      if (next < '0' || next > '9') {
        kept[length++] = next;
      } else if (length == 0 || kept[length - 1] != '0') {
        kept[length++] = '0';
      }
    }
    return new String(kept, 0, length);
  }
}
