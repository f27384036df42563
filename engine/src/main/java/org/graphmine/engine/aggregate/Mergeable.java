package org.graphmine.engine.aggregate;

import java.io.Serializable;

/**
 * A value that workers build in shares. The order in which the shares meet must not matter.
 *
 * @param <T> the implementing type
 */
public interface Mergeable<T extends Mergeable<T>> extends Serializable {
  /** Both shares together. It may change and return this one, but not the other. */
  T merge(T other);
}
