package org.graphmine.formats.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/** Reads the optional and nested entries of a summary, for the result records. Internal. */
public final class SummaryFields {
  private SummaryFields() {}

  public static OptionalLong optionalLong(Summary summary, String key) {
    return summary.has(key) ? OptionalLong.of(summary.getLong(key)) : OptionalLong.empty();
  }

  public static OptionalDouble optionalDouble(Summary summary, String key) {
    return summary.has(key) ? OptionalDouble.of(summary.getDouble(key)) : OptionalDouble.empty();
  }

  public static Optional<String> optionalString(Summary summary, String key) {
    return summary.has(key) ? Optional.of(summary.getString(key)) : Optional.empty();
  }

  public static List<Long> longs(Summary summary, String key) {
    return summary.getList(key, Number.class).stream().map(Number::longValue).toList();
  }

  /** A list of objects. */
  public static <T> List<T> objects(Summary summary, String key, Function<Summary, T> reader) {
    return summary.getList(key, Summary.class).stream().map(reader).toList();
  }

  /** A list of lists of numbers. */
  public static <T> List<T> rows(Summary summary, String key, Function<List<Number>, T> reader) {
    return summary.getList(key, Object.class).stream()
        .map(row -> reader.apply(((List<?>) row).stream().map(Number.class::cast).toList()))
        .toList();
  }
}
