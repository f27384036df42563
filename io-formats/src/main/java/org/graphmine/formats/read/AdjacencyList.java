package org.graphmine.formats.read;

import java.io.IOException;
import java.util.List;

/** On each line a vertex, then the targets of its arcs. A vertex may stand alone. */
record AdjacencyList(Direction direction) implements Layout {
  @Override
  public String format() {
    return "adjacency list";
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public boolean isVertexByVertex() {
    return true;
  }

  @Override
  public EdgeParser parser(Lines lines) {
    Words words = new Words();
    return new EdgeParser() {
      @Override
      boolean next() throws IOException {
        if (!words.hasNext()) {
          if (!words.nextDataLine(lines)) {
            return false;
          }
          words.nextId(source);
        }
        vertexOnly = !words.hasNext();
        if (!vertexOnly) {
          words.nextId(target);
        }
        return true;
      }
    };
  }
}
