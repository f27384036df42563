package org.graphmine.report.content;

/** An axis of a {@link Plot}. */
public record Axis(String name, Scale scale) {
  /** The scales that {@code report.js} draws. */
  public enum Scale {
    LINEAR,
    WHOLE,
    LOG,
    LOG2,
    TIME
  }

  public static Axis linear(String name) {
    return new Axis(name, Scale.LINEAR);
  }

  /** A linear axis with ticks at whole numbers only. */
  public static Axis whole(String name) {
    return new Axis(name, Scale.WHOLE);
  }

  public static Axis log(String name) {
    return new Axis(name, Scale.LOG);
  }

  public static Axis log2(String name) {
    return new Axis(name, Scale.LOG2);
  }

  /** An axis of seconds since 1970, which are shown as dates. */
  public static Axis dates(String name) {
    return new Axis(name, Scale.TIME);
  }

  boolean canShow(double value) {
    boolean logarithmic = scale == Scale.LOG || scale == Scale.LOG2;
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }
}
