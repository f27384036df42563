package org.graphmine.formats.result;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;

/**
 * One value for each vertex. They are read when they are first asked for, and then kept.
 *
 * <p>A vertex is given by its id, or by any object whose {@code toString} is the id: {@code 7} and
 * {@code "7"} are the same vertex.
 *
 * @param <T> the type of a value
 */
public final class VertexValues<T extends Comparable<T>> {
  /** Integer ids below this are found by an array, which takes 64 MB at most. */
  private static final int SMALL_IDS = 1 << 24;

  private record Rows<T>(IdDictionary ids, List<T> values) {
    VertexValue<T> get(int row) {
      return new VertexValue<>(ids.ids().get(row, new VertexId()).toString(), values.get(row));
    }
  }

  private final Supplier<Rows<T>> rows;

  VertexValues(ResultView result, String column, Function<String, T> parser) {
    rows =
        Suppliers.memoize(
            () -> {
              Rows<T> all = new Rows<>(new IdDictionary(SMALL_IDS), new ArrayList<>());
              result.forEachRow(
                  PendingResult.VERTICES,
                  List.of(ResultTable.VERTEX, column),
                  cells -> {
                    all.ids.intern(VertexId.of(cells.get(0)));
                    all.values.add(parser.apply(cells.get(1)));
                  });
              return all;
            });
  }

  /**
   * The value of one vertex.
   *
   * @throws NoSuchElementException if the graph has no such vertex
   */
  public T get(Object vertex) {
    int row = rows.get().ids.find(VertexId.of(vertex.toString()));
    if (row == IdDictionary.ABSENT) {
      throw new NoSuchElementException("the graph has no vertex " + vertex);
    }
    return rows.get().values.get(row);
  }

  /** The number of vertices. */
  public int size() {
    return rows.get().values.size();
  }

  /** The vertices with the highest values, highest first. Ties go to the smaller id. */
  public List<VertexValue<T>> top(int count) {
    Rows<T> all = rows.get();
    Comparator<Integer> highestFirst =
        Comparator.<Integer, T>comparing(all.values::get)
            .reversed()
            .thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, size())
        .boxed()
        .collect(Comparators.least(Math.min(count, size()), highestFirst))
        .stream()
        .map(all::get)
        .toList();
  }

  /** All vertices with their values, in the order of their ids. */
  public Stream<VertexValue<T>> stream() {
    return IntStream.range(0, size()).mapToObj(rows.get()::get);
  }

  /** A new map from each id to its value, in the order of the ids. */
  public Map<String, T> toMap() {
    Map<String, T> map = new LinkedHashMap<>();
    stream().forEach(entry -> map.put(entry.vertex(), entry.value()));
    return map;
  }

  @Override
  public String toString() {
    return "[a value for each vertex]";
  }
}
