package org.graphmine.report.content;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A rooted tree, drawn from left to right, with a probability and a support on each edge. */
public final class TreePlot {
  /** {@code report.js} dashes an edge with less support. */
  public static final double WEAK = 0.5;

  /** The edge to a child. Names are a user's text, and no two nodes have the same. */
  public record Branch(String parent, String child, double probability, OptionalDouble support) {}

  private TreePlot() {}

  /** A node's children are drawn from the top down, in the order of their branches. */
  public static Plot of(String title, String note, String root, List<Branch> branches) {
    List<String> names = new ArrayList<>(List.of(root));
    branches.forEach(branch -> names.add(branch.child()));
    Plot plot = new Plot(Plot.Kind.TREE, title, note, Axis.linear("parent"), Axis.linear("child"));
    Series series = plot.addSeries("tree");
    series.setLabels(names);
    for (int child = 1; child < names.size(); child++) {
      Branch branch = branches.get(child - 1);
      int parent = names.indexOf(branch.parent());
      checkArgument(parent >= 0, "%s is not in the tree", branch.parent());
      series
          .points()
          .add(
              branch.support().isPresent()
                  ? new double[] {
                    parent, child, branch.probability(), branch.support().getAsDouble()
                  }
                  : new double[] {parent, child, branch.probability()});
    }
    return plot;
  }
}
