package org.graphmine.formats.read;

import java.io.Serializable;
import org.graphmine.formats.IdOrder;

/**
 * What some splits held.
 *
 * @param arcs every arc read, with loops and repeats
 * @param allIntegers whether every id was an integer
 */
public record ReadCounts(long arcs, long loops, boolean allIntegers) implements Serializable {
  public static final ReadCounts NOTHING = new ReadCounts(0, 0, true);

  public ReadCounts plus(ReadCounts other) {
    return new ReadCounts(arcs + other.arcs, loops + other.loops, allIntegers && other.allIntegers);
  }

  public IdOrder idOrder() {
    return allIntegers ? IdOrder.BY_VALUE : IdOrder.BY_CODE_POINT;
  }
}
