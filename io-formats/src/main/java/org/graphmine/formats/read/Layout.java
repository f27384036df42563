package org.graphmine.formats.read;

import java.io.Serializable;
import java.util.List;

/** All that a look at the start of a file has told about it, and that a split needs to be read. */
interface Layout extends Serializable {
  /** The format's name in the summary. */
  String format();

  Direction direction();

  /** Whatever was guessed or will be skipped, in words for the user. */
  List<String> notes();

  EdgeParser parser(Lines lines);
}
