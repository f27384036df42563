package org.graphmine.report.mining;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;

import java.util.Optional;
import org.graphmine.computations.rainbow.RainbowResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;

/** A rainbow colouring: the colours it uses, and how many pairs were verified. */
public record RainbowSection(RainbowResult rainbow) implements Section {
  public static Optional<Section> find(ResultView result) {
    return RainbowResult.find(result).map(RainbowSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Rainbow",
        "%s in %s; at least %,d are needed",
        counted(rainbow.colours(), "colour"),
        RainbowResult.FILE,
        rainbow.lowerBound());
    if (rainbow.pairsVerified() == rainbow.pairs()) {
      text.addDetail("it is rainbow connected: all %,d pairs have a rainbow path", rainbow.pairs());
    } else {
      text.addDetail(
          "%,d of the %,d pairs have a rainbow path; the others were not checked",
          rainbow.pairsVerified(), rainbow.pairs());
    }
  }

  @Override
  public void addTo(PageContent page) {
    String explanation =
        format(
            "At least %,d are needed. A rainbow path is known for %,d of the %,d pairs.",
            rainbow.lowerBound(), rainbow.pairsVerified(), rainbow.pairs());
    page.add(Headline.count(rainbow.colours(), "colour", "colours", explanation));
  }
}
