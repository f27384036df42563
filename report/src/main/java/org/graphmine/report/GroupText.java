package org.graphmine.report;

import java.util.List;
import java.util.stream.Collectors;
import org.graphmine.computations.rainbow.RainbowResult;
import org.graphmine.formats.result.Summary;

/** The sections of the short summary about dense groups and rainbow colourings. */
final class GroupText {
  private static final int MEMBERS_SHOWN = 12;

  private final SummaryText text;

  GroupText(SummaryText text) {
    this.text = text;
  }

  void dense(Summary dense) {
    List<Summary> groups = dense.getList("subgraphs", Summary.class);
    for (int number = 1; number <= groups.size(); number++) {
      group(number, groups.get(number - 1));
    }
    if (groups.size() < dense.getLong("groups_wanted")) {
      text.line("Groups", "only %d: no edge is left for another", groups.size());
    }
  }

  private void group(int number, Summary group) {
    text.line(
        "Group " + number,
        "%,d vertices, %s; edge density %.3f, average degree %.1f",
        group.getLong("size"),
        SummaryText.counted(group.getLong("edges"), "edge"),
        group.getDouble("edge_density"),
        group.getDouble("average_degree"));
    if (!group.has("vertices")) {
      text.line("", "too large to gather on one worker; its members are in vertices.tsv");
      return;
    }
    text.line(
        "", "triangle density %.3f, %s", group.getDouble("triangle_density"), diameter(group));
    List<String> members = group.getList("vertices", String.class);
    int unshown = members.size() - MEMBERS_SHOWN;
    text.line(
        "",
        "%s%s",
        members.stream().limit(MEMBERS_SHOWN).collect(Collectors.joining(", ")),
        unshown > 0 ? " and %,d more".formatted(unshown) : "");
  }

  private static String diameter(Summary group) {
    if (!group.getBoolean("connected")) {
      return "not connected";
    }
    return (group.getBoolean("diameter_is_exact") ? "diameter " : "diameter at least ")
        + group.getLong("diameter");
  }

  void rainbow(Summary rainbow) {
    text.line(
        "Rainbow",
        "%s in %s; at least %,d are needed",
        SummaryText.counted(rainbow.getLong("colours"), "colour"),
        RainbowResult.FILE,
        rainbow.getLong("lower_bound"));
    long verified = rainbow.getLong("pairs_verified");
    if (verified == rainbow.getLong("pairs")) {
      text.line("", "it is rainbow connected: all %,d pairs have a rainbow path", verified);
    } else {
      text.line(
          "",
          "%,d of the %,d pairs have a rainbow path; the others were not checked",
          verified,
          rainbow.getLong("pairs"));
    }
  }
}
