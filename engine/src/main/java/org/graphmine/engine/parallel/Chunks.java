package org.graphmine.engine.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** A range of indices, cut into chunks that the threads of a pool claim one at a time. */
public final class Chunks {
  /** Work on the indices from {@code from} up to but excluding {@code to}. */
  public interface Action {
    void run(int from, int to);
  }

  /** Work that has a result. */
  public interface Mapper<T> {
    T apply(int from, int to);
  }

  /** Work that uses an object of the thread's own. */
  public interface StatefulAction<S> {
    void run(S state, int from, int to);
  }

  private final ThreadPool threads;
  private final int[] bounds;

  Chunks(ThreadPool threads, int[] bounds) {
    this.threads = threads;
    this.bounds = bounds;
  }

  public int count() {
    return bounds.length - 1;
  }

  /** The first index of a chunk. It ends where the next one starts. */
  public int start(int chunk) {
    return bounds[chunk];
  }

  public void forEach(Action action) {
    threads.run(count(), chunk -> action.run(bounds[chunk], bounds[chunk + 1]));
  }

  /** Gives each thread an object of its own, and returns those objects. */
  public <S> List<S> forEach(Supplier<S> perThread, StatefulAction<S> action) {
    return threads.run(
        count(), perThread, (state, chunk) -> action.run(state, bounds[chunk], bounds[chunk + 1]));
  }

  /** The result of each chunk, in order. */
  public <T> List<T> map(Mapper<T> mapper) {
    List<T> results = new ArrayList<>(Collections.nCopies(count(), null));
    threads.run(
        count(), chunk -> results.set(chunk, mapper.apply(bounds[chunk], bounds[chunk + 1])));
    return results;
  }

  /** Adds the results up in order, so that the sum does not depend on which thread was faster. */
  public double sum(Mapper<Double> mapper) {
    double sum = 0;
    for (double part : map(mapper)) {
      sum += part;
    }
    return sum;
  }
}
