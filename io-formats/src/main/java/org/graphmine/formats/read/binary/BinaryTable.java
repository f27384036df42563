package org.graphmine.formats.read.binary;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.graphmine.formats.Format;

/**
 * A table in a binary file. It is presented as CSV, so that one set of rules finds the header and
 * the columns of every table.
 */
public interface BinaryTable extends Serializable {
  Format format();

  /** The estimated size of the CSV. */
  long textBytes();

  /** Notes for the user on what is left out. */
  List<String> notes();

  /** The offsets in the file, other than 0, at which reading can start, in increasing order. */
  List<Long> splitOffsets();

  /** The rows between two of the split offsets or ends of the file. */
  CsvStream.Rows rows(long from, long to) throws IOException;
}
