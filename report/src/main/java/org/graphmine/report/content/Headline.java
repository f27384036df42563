package org.graphmine.report.content;

import java.util.Optional;
import org.graphmine.engine.result.Interval;

/** A statistic at the top of the page, with a sentence or two that explain it. */
public record Headline(String value, String name, String explanation) {
  public static Headline of(Number value, String name, String explanation) {
    return new Headline(Formats.number(value), name, explanation);
  }

  /** A count, whose name is singular if it is 1. */
  public static Headline count(long count, String singular, String plural, String explanation) {
    return of(count, count == 1 ? singular : plural, explanation);
  }

  /** The same headline, with the confidence interval if the value is an estimate. */
  public Headline withInterval(Optional<Interval> interval) {
    if (interval.isEmpty()) {
      return this;
    }
    return withSentence(
        Formats.format(
            "An estimate: %s to %s, at 95%% confidence.",
            Formats.number(interval.get().low()), Formats.number(interval.get().high())));
  }

  /** The same headline, with one more sentence of explanation. */
  public Headline withSentence(String sentence) {
    return new Headline(value, name, explanation + " " + sentence);
  }
}
