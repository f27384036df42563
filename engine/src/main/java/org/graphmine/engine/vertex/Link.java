package org.graphmine.engine.vertex;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** The value of an edge: in which directions the two vertices are joined. */
public final class Link implements Writable {
  /** An arc comes from the other vertex. */
  static final int IN = 1;

  /** An arc goes to the other vertex. */
  static final int OUT = 2;

  /** The other vertex is not this one. */
  static final int NEIGHBOUR = 4;

  /** In the serialised form only: a weight other than 1 follows. */
  private static final int WEIGHTED = 8;

  private int flags;
  private double weight;

  void set(int directions, double outWeight) {
    flags = directions;
    weight = outWeight;
  }

  /** The weight of the arc to the other vertex. */
  public double weight() {
    return weight;
  }

  int flags() {
    return flags;
  }

  public boolean isIn() {
    return (flags & IN) != 0;
  }

  public boolean isOut() {
    return (flags & OUT) != 0;
  }

  /** Whether this is an edge of the simple undirected graph, which a loop is not. */
  public boolean isNeighbour() {
    return (flags & NEIGHBOUR) != 0;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeByte(weight == 1 ? flags : flags | WEIGHTED);
    if (weight != 1) {
      out.writeDouble(weight);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    int read = in.readByte();
    flags = read & ~WEIGHTED;
    weight = (read & WEIGHTED) == 0 ? 1 : in.readDouble();
  }
}
