package org.graphmine.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Section;
import org.graphmine.report.mining.ComponentSection;
import org.graphmine.report.mining.CustomProgramSection;
import org.graphmine.report.mining.DegreeSection;
import org.graphmine.report.mining.DenseSection;
import org.graphmine.report.mining.DiameterSection;
import org.graphmine.report.mining.PageRankSection;
import org.graphmine.report.mining.RainbowSection;
import org.graphmine.report.mining.RandomWalkSection;
import org.graphmine.report.mining.SnapshotSection;
import org.graphmine.report.mining.TriangleSection;
import org.graphmine.report.partitioning.ComparisonSection;
import org.graphmine.report.partitioning.PartitionSection;
import org.graphmine.report.partitioning.PlacementSection;
import org.graphmine.report.structure.CentralitySection;
import org.graphmine.report.structure.CommunitySection;
import org.graphmine.report.structure.CoreSection;
import org.graphmine.report.structure.PathSection;
import org.graphmine.report.structure.StrongComponentSection;

/** The list of all sections. A new analysis needs one entry here. */
final class Sections {
  private Sections() {}

  /** The sections that a result has, in the order in which they are shown. */
  static List<Section> of(ResultView result, ExtraSections extra) {
    return Stream.of(
            InputSection.find(result),
            DegreeSection.find(result),
            PageRankSection.find(result),
            RandomWalkSection.find(result),
            CustomProgramSection.find(result),
            ComponentSection.find(result),
            StrongComponentSection.find(result),
            PathSection.find(result),
            DiameterSection.find(result),
            TriangleSection.find(result),
            CoreSection.find(result),
            CentralitySection.find(result),
            CommunitySection.find(result),
            SnapshotSection.find(result),
            DenseSection.find(result),
            RainbowSection.find(result),
            PartitionSection.find(result),
            ComparisonSection.find(result),
            PlacementSection.find(result),
            GenerationSection.find(result),
            extra.find(result),
            RunSection.find(result))
        .flatMap(Optional::stream)
        .toList();
  }
}
