package org.graphmine.report;

import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Section;

/** The sections of a module that the report does not know. Internal. */
public interface ExtraSections {
  ExtraSections NONE = new ExtraSections() {};

  /** The section for a result, if the module made it. */
  default Optional<Section> find(ResultView result) {
    return Optional.empty();
  }

  /** The title of the result's page, if the module made it. */
  default Optional<String> title(ResultView result) {
    return Optional.empty();
  }
}
