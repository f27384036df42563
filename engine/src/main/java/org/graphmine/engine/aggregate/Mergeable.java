package org.graphmine.engine.aggregate;

import java.io.Serializable;

/**
 * A value that is merged from the workers' partial values. The order of merging must not matter.
 *
 * @param <T> the implementing type
 */
public interface Mergeable<T extends Mergeable<T>> extends Serializable {
  /** The merge of both values. It may change and return this one, but not the other. */
  T merge(T other);
}
