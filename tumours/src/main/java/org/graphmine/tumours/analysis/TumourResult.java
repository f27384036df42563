package org.graphmine.tumours.analysis;

import java.io.IOException;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;

/** The result of a tumour analysis, which can be saved as a result folder. */
public interface TumourResult {
  /**
   * Its part of {@code summary.json}: the statistics and the plots' data, under the verb's name.
   */
  Summary summary();

  /** Writes its tables and other files into a folder that exists. */
  void writeFiles(Location folder) throws IOException;
}
