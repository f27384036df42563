package org.graphmine.tumours.tree;

import static org.graphmine.formats.read.text.MalformedLineException.quote;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.formats.BadInputException;

/**
 * The tree of data without errors, from Tsourakakis's thesis. An event's ancestors are the events
 * that are present whenever it is, and its parent is the rarest of them.
 *
 * <p>This is the true tree if every event is seen, each parent occurs without its child, and
 * unrelated events each occur without the other.
 */
final class ExactTree {
  private final EventTable table;
  private final int[][] together;

  private ExactTree(EventTable table, int[][] together) {
    this.table = table;
    this.together = together;
  }

  /**
   * Each node's parent; the root's is itself.
   *
   * @throws BadInputException if the order of two events is open, or no tree holds all ancestors
   */
  static int[] parents(EventTable table, int[][] together) {
    ExactTree tree = new ExactTree(table, together);
    tree.checkNoneAlwaysTogether();
    return IntStream.range(0, table.nodes())
        .map(node -> node == 0 ? 0 : tree.parent(node))
        .toArray();
  }

  private void checkNoneAlwaysTogether() {
    for (int i = 1; i < table.nodes(); i++) {
      for (int j = i + 1; j < table.nodes(); j++) {
        if (implies(i, j) && implies(j, i)) {
          throw new BadInputException(
              "%s: %s and %s always come together, so their order is unknown. Merge them into one event, or use --method branching."
                  .formatted(table.label(), name(i), name(j)));
        }
      }
    }
  }

  private int parent(int node) {
    List<Integer> ancestors =
        IntStream.range(1, table.nodes())
            .filter(other -> other != node && implies(node, other))
            .boxed()
            .sorted(Comparator.comparingInt(other -> together[other][other]))
            .toList();
    for (int at = 1; at < ancestors.size(); at++) {
      if (!implies(ancestors.get(at - 1), ancestors.get(at))) {
        throw new BadInputException(
            "%s: %s occurs only with both %s and %s, but each of those occurs without the other, so it has no one parent. Use --method branching."
                .formatted(
                    table.label(),
                    name(node),
                    name(ancestors.get(at - 1)),
                    name(ancestors.get(at))));
      }
    }
    return ancestors.isEmpty() ? 0 : ancestors.get(0);
  }

  /** Whether every sample with the first node has the second. */
  private boolean implies(int first, int second) {
    return together[first][second] == together[first][first];
  }

  private String name(int node) {
    return quote(table.nameOf(node));
  }
}
