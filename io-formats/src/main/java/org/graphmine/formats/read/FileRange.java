package org.graphmine.formats.read;

import java.io.Serializable;

/** The records of a file that start in the bytes {@code [from, to)}. */
record FileRange(InputFile input, long from, long to) implements Serializable {
  static FileRange whole(InputFile input) {
    return new FileRange(input, 0, input.file().size());
  }

  /** The estimated size of the text, after decompression. */
  long textBytes() {
    return (long) ((to - from) / (double) input.file().size() * input.file().textBytes());
  }
}
