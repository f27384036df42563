package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.percent;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.graphmine.computations.dense.DenseGroup;
import org.graphmine.computations.dense.DenseResult;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** The dense groups: their statistics, their members, and drawings of the first few. */
public record DenseSection(DenseResult dense) implements Section {
  private static final int MEMBERS_PRINTED = 12;

  public static Optional<Section> find(ResultView result) {
    return DenseResult.find(result).map(DenseSection::new);
  }

  @Override
  public void print(TextLines text) {
    List<DenseGroup> groups = dense.groups();
    for (int at = 0; at < groups.size(); at++) {
      printGroup(at + 1, groups.get(at), text);
    }
    if (groups.size() < dense.groupsWanted()) {
      text.add("Groups", "only %d: no edge is left for another", groups.size());
    }
  }

  private static void printGroup(int number, DenseGroup group, TextLines text) {
    text.add(
        "Group " + number,
        "%,d vertices, %s; edge density %.3f, average degree %.1f",
        group.size(),
        counted(group.edges(), "edge"),
        group.edgeDensity(),
        group.averageDegree());
    if (group.members().isEmpty()) {
      text.addDetail(
          "too large to gather on one worker; its members are in %s", PendingResult.VERTICES);
      return;
    }
    DenseGroup.Members members = group.members().get();
    text.addDetail("triangle density %.3f, %s", members.triangleDensity(), diameter(members));
    int omitted = members.vertices().size() - MEMBERS_PRINTED;
    text.addDetail(
        "%s%s",
        String.join(", ", Iterables.limit(members.vertices(), MEMBERS_PRINTED)),
        omitted > 0 ? format(" and %,d more", omitted) : "");
  }

  private static String diameter(DenseGroup.Members members) {
    if (members.diameter().isEmpty()) {
      return "not connected";
    }
    return (members.diameterIsExact() ? "diameter " : "diameter at least ")
        + members.diameter().getAsLong();
  }

  @Override
  public void addTo(PageContent page) {
    List<DenseGroup> groups = dense.groups();
    if (groups.isEmpty()) {
      return;
    }
    DenseGroup first = groups.get(0);
    page.add(
        Headline.of(
            first.size(),
            "vertices in the first dense group",
            percent(first.edgeDensity()) + " of their pairs are joined."));
    for (int at = 0; at < groups.size(); at++) {
      Optional<DenseGroup.Drawing> drawing =
          groups.get(at).members().flatMap(DenseGroup.Members::drawing);
      if (drawing.isPresent()) {
        page.add(plot(at + 1, groups.get(at).size(), drawing.get()));
      }
    }
    page.add(table(), PageContent.Position.LAST);
  }

  private static Plot plot(int number, long groupSize, DenseGroup.Drawing drawing) {
    int drawn = drawing.vertices().size();
    String note =
        drawn < groupSize
            ? format("An evenly spaced sample of %d of its %,d members.", drawn, groupSize)
            : "";
    Plot plot =
        new Plot(
            Plot.Kind.GRAPH, "Dense group " + number, note, linear("source"), linear("target"));
    Series edges = plot.addSeries("edges");
    edges.setLabels(drawing.vertices());
    for (List<Integer> edge : drawing.edges()) {
      edges.add(edge.get(0), edge.get(1));
    }
    return plot;
  }

  private Table table() {
    Table table =
        new Table(
            "Dense groups",
            "size",
            "edges",
            "edge density",
            "triangle density",
            "diameter",
            "vertices");
    for (DenseGroup group : dense.groups()) {
      Optional<DenseGroup.Members> members = group.members();
      table.addRow(
          Cell.of(group.size()),
          Cell.of(group.edges()),
          Cell.of(group.edgeDensity()),
          members.map(known -> Cell.of(known.triangleDensity())).orElse(Cell.EMPTY),
          members.map(known -> Cell.of(known.diameter())).orElse(Cell.EMPTY),
          members.map(known -> Cell.of(known.vertices())).orElse(Cell.EMPTY));
    }
    return table;
  }
}
