package org.graphmine.formats.result;

import com.google.common.io.Closer;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.storage.Location;

/**
 * Merges the workers' sorted part files into one table, holding one row of each at a time. The rows
 * then stand in the same order on either engine and any number of workers. Internal.
 */
public final class PartMerge {
  private record Head(TsvReader part, VertexId id) {
    boolean advance() throws IOException {
      boolean more = part.next();
      if (more) {
        part.cell(0, id);
      }
      return more;
    }
  }

  private PartMerge() {}

  public static void merge(List<Location> parts, IdOrder order, Location table) throws IOException {
    try (Closer open = Closer.create();
        OutputStream out = new FastBufferedOutputStream(table.create(), 1 << 16)) {
      PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::id, order));
      for (int i = 0; i < parts.size(); i++) {
        Head head = new Head(open.register(new TsvReader(parts.get(i).open(0))), new VertexId());
        if (head.advance() && i == 0) {
          head.part.copyRowTo(out);
        }
        if (head.advance()) {
          heads.add(head);
        }
      }
      for (Head head; (head = heads.poll()) != null; ) {
        head.part.copyRowTo(out);
        if (head.advance()) {
          heads.add(head);
        }
      }
    }
  }
}
