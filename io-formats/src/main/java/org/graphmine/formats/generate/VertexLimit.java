package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

/** The range of vertex counts that the models accept. */
final class VertexLimit {
  private static final int MAX_VERTICES = 1 << 30;

  private VertexLimit() {}

  static void check(int vertices) {
    checkArgument(
        vertices >= 2 && vertices <= MAX_VERTICES,
        "the number of vertices must be from 2 to %s",
        MAX_VERTICES);
  }
}
