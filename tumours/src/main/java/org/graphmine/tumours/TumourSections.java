package org.graphmine.tumours;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.ExtraSections;
import org.graphmine.report.content.Section;
import org.graphmine.tumours.segment.SegmentSection;
import org.graphmine.tumours.tree.TreeSection;
import org.graphmine.tumours.unmix.UnmixSection;

/** The list of the tumour analyses' report sections. */
final class TumourSections implements ExtraSections {
  /** The summary's key for the input files. */
  static final String FILES = "tumour.files";

  @Override
  public Optional<Section> find(ResultView result) {
    Stream.Builder<Optional<Section>> sections = Stream.builder();
    sections.add(SegmentSection.in(result.summary()));
    sections.add(TreeSection.find(result));
    sections.add(UnmixSection.find(result));
    return sections.build().flatMap(Optional::stream).findFirst();
  }

  @Override
  public Optional<String> title(ResultView result) {
    if (!result.summary().has(FILES)) {
      return Optional.empty();
    }
    List<String> files = result.summary().getList(FILES, String.class);
    String others = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
    return files.stream().findFirst().map(first -> first + others);
  }
}
