package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.Collection;
import java.util.stream.Collectors;
import org.graphmine.formats.read.text.MalformedLineException;

/** Parses the text of one format into a {@link ParsedGraph}. */
interface GraphReader {
  void read() throws IOException;

  /** The line that reading has reached, for an error that names no line itself. */
  long line();

  /** The first few of some names from the file, quoted for a note. */
  static String listed(Collection<String> names) {
    int shown = 5;
    return names.stream()
            .limit(shown)
            .map(MalformedLineException::quote)
            .collect(Collectors.joining(", "))
        + (names.size() > shown ? ", ..." : "");
  }
}
