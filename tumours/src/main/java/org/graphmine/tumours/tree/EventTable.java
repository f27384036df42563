package org.graphmine.tumours.tree;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which sample has which event.
 *
 * @param label what messages call the table
 */
record EventTable(String label, List<String> samples, List<Event> events) {
  /** The event that every sample has. */
  static final String ROOT = "root";

  /** An event, with the indexes of the samples that have it. */
  record Event(String name, BitSet samples) {}

  static EventTable of(List<String> names, boolean[][] rows) {
    checkArgument(new HashSet<>(names).size() == names.size(), "an event is repeated");
    checkArgument(!names.contains(ROOT), "no event may be called %s", ROOT);
    List<Event> events = names.stream().map(name -> new Event(name, new BitSet())).toList();
    List<String> samples = new ArrayList<>();
    for (boolean[] row : rows) {
      checkArgument(row.length == names.size(), "each sample needs one value for each event");
      for (int event = 0; event < row.length; event++) {
        events.get(event).samples().set(samples.size(), row[event]);
      }
      samples.add(String.valueOf(samples.size() + 1));
    }
    return new EventTable("the table", samples, events);
  }

  /** The indexes of the events that occur, the most frequent first, and the earlier on ties. */
  List<Integer> byFrequency() {
    int[] counts = events.stream().mapToInt(event -> event.samples().cardinality()).toArray();
    return IntStream.range(0, counts.length)
        .filter(event -> counts[event] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(event -> -counts[event]))
        .toList();
  }

  /** The table of the most frequent events that occur, in their present order. */
  EventTable top(int count) {
    return new EventTable(
        label, samples, byFrequency().stream().limit(count).sorted().map(events::get).toList());
  }

  /** The name of a node of the tree. Node 0 is the root, and node i + 1 is event i. */
  String nameOf(int node) {
    return node == 0 ? ROOT : events.get(node - 1).name();
  }

  boolean has(int sample, int node) {
    return node == 0 || events.get(node - 1).samples().get(sample);
  }

  int nodes() {
    return events.size() + 1;
  }
}
