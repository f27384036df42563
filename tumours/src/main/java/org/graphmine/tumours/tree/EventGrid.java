package org.graphmine.tumours.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graphmine.formats.result.Summary;

/**
 * The data of the plot of samples by events. Samples are sorted by their events, and then thinned.
 *
 * @param events the most frequent first
 * @param patterns for each sample, a 0 or 1 for each event
 */
public record EventGrid(List<String> events, List<String> samples, List<String> patterns) {
  /** Each is still two pixels wide on the page. */
  private static final int MAX_SAMPLES = 500;

  private record Sample(String name, String pattern) {}

  static EventGrid of(EventTable table) {
    List<EventTable.Event> events = table.byFrequency().stream().map(table.events()::get).toList();
    List<Sample> sorted = new ArrayList<>();
    for (String name : table.samples()) {
      StringBuilder pattern = new StringBuilder();
      for (EventTable.Event event : events) {
        pattern.append(event.samples().get(sorted.size()) ? '1' : '0');
      }
      sorted.add(new Sample(name, pattern.toString()));
    }
    sorted.sort(Comparator.comparing(Sample::pattern).reversed());
    int count = Math.min(sorted.size(), MAX_SAMPLES);
    List<Sample> shown = new ArrayList<>();
    for (long at = 0; at < count; at++) {
      shown.add(sorted.get((int) (at * sorted.size() / count)));
    }
    return new EventGrid(
        events.stream().map(EventTable.Event::name).toList(),
        shown.stream().map(Sample::name).toList(),
        shown.stream().map(Sample::pattern).toList());
  }

  static EventGrid of(Summary grid) {
    return new EventGrid(
        grid.getList("events", String.class),
        grid.getList("samples", String.class),
        grid.getList("patterns", String.class));
  }

  Summary summary() {
    return new Summary().put("events", events).put("samples", samples).put("patterns", patterns);
  }
}
