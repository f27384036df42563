package org.graphmine.formats.read.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.read.binary.SizeLimit;
import org.jspecify.annotations.Nullable;

/**
 * The strings that cells refer to by number. They are read only as far as needed: writers list them
 * in order of first use, so the first rows need few.
 */
final class SharedStrings {
  private static final SizeLimit LIMIT =
      new SizeLimit("its table of shared strings", 512 << 20, 8, "Save the sheet as CSV.");

  private final @Nullable XmlPart part;
  private final ByteArrayList utf8 = new ByteArrayList();
  private final IntArrayList ends = new IntArrayList();

  SharedStrings(@Nullable XmlPart part) {
    this.part = part;
  }

  String get(int index) throws IOException {
    while (index >= ends.size()) {
      if (!readNext()) {
        throw RefusedFileException.damaged("a cell refers to a string that is missing");
      }
    }
    int start = index == 0 ? 0 : ends.getInt(index - 1);
    return new String(utf8.elements(), start, ends.getInt(index) - start, UTF_8);
  }

  /**
   * Reads to the end of the part, which verifies its checksum. No string may be asked for later.
   */
  void verify() throws IOException {
    while (part != null && part.next()) {
      // No cell uses these.
    }
  }

  private boolean readNext() throws IOException {
    while (part != null && part.next()) {
      if (part.is("si")) {
        byte[] text = part.richText().getBytes(UTF_8);
        LIMIT.check((long) utf8.size() + text.length + (long) Integer.BYTES * ends.size());
        utf8.addElements(utf8.size(), text);
        ends.add(utf8.size());
        return true;
      }
    }
    return false;
  }
}
