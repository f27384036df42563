package org.graphmine.formats.read.wholefile;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.MalformedLineException;
import org.jspecify.annotations.Nullable;

/**
 * The weights and times of a {@link ParsedGraph}'s edges. They are stored only if they are used.
 */
final class WeightsAndTimes {
  private static final WeightParser WEIGHTS = new WeightParser(true, false);

  private final ParseOptions options;

  /** NaN where an edge has the format's default weight. */
  private final DoubleArrayList weights = new DoubleArrayList();

  private final LongArrayList times = new LongArrayList();
  private final Set<String> weightNames = new LinkedHashSet<>();
  private final Set<String> timeNames = new LinkedHashSet<>();
  private @Nullable TimeParser timeParser;
  private boolean hasWeights;
  private String otherNumber = "";

  WeightsAndTimes(ParseOptions options) {
    this.options = options;
  }

  /** Adds the values of the next edge, or nothing if one of them is invalid. */
  void add(EdgeAttributes attributes, long line) {
    if (options.timed() && !attributes.time().isPresent()) {
      throw times.isEmpty()
          ? TimeParser.missing(line)
          : new MalformedLineException("the edge has no time. Give it one.");
    }
    long time = options.timed() ? parseTime(attributes.time()) : 0;
    if (options.weighted()) {
      weights.add(parseWeight(attributes));
    }
    if (options.timed()) {
      times.add(time);
    }
    hasWeights |= attributes.weight().isPresent();
  }

  /** Replaces those values of an edge that the attributes state. */
  void update(int edge, EdgeAttributes attributes) {
    if (options.weighted() && attributes.weight().isPresent()) {
      weights.set(edge, parseWeight(attributes));
    }
    if (options.timed() && attributes.time().isPresent()) {
      times.set(edge, parseTime(attributes.time()));
    }
    hasWeights |= attributes.weight().isPresent();
  }

  private double parseWeight(EdgeAttributes attributes) {
    if (attributes.weight().isPresent()) {
      weightNames.add(attributes.weight().name());
      return WEIGHTS.read(attributes.weight().text());
    }
    otherNumber = attributes.otherNumber().isEmpty() ? otherNumber : attributes.otherNumber();
    if (options.usesBuiltInWeight()) {
      return Double.NaN;
    }
    throw new MalformedLineException("the edge has no weight. " + weightAdvice());
  }

  private String weightAdvice() {
    return hasWeights || otherNumber.isEmpty()
        ? "Give each edge one, or leave out --weighted."
        : "Name an attribute, as in --weight %s, or leave out --weighted."
            .formatted(MalformedLineException.quote(otherNumber));
  }

  private long parseTime(EdgeAttributes.Attribute time) {
    timeNames.add(time.name());
    if (timeParser == null) {
      timeParser = TimeParser.of(List.of(time.text()));
    }
    return timeParser.read(time.text());
  }

  /** Refuses a weighted reading in which every weight would be the default. */
  void checkSomeWeightIsStated() {
    if (!weights.isEmpty() && !hasWeights) {
      throw new MalformedLineException(1, "the edges have no weights. " + weightAdvice());
    }
  }

  boolean hasWeights() {
    return hasWeights;
  }

  double weight(int edge) {
    return options.weighted() && !Double.isNaN(weights.getDouble(edge))
        ? weights.getDouble(edge)
        : 1;
  }

  long time(int edge) {
    return options.timed() ? times.getLong(edge) : 0;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(timeParser == null ? List.of() : timeParser.notes());
    if (options.weight().isEmpty() && !Set.of("weight").containsAll(weightNames)) {
      notes.add("weights were read from " + GraphReader.listed(weightNames));
    }
    if (options.time().isEmpty() && !Set.of("time").containsAll(timeNames)) {
      notes.add("times were read from " + GraphReader.listed(timeNames));
    }
    long defaults =
        Arrays.stream(weights.elements(), 0, weights.size()).filter(Double::isNaN).count();
    if (defaults > 0) {
      notes.add("edges that state no weight, and have the format's default of 1: " + defaults);
    }
    return notes;
  }
}
