package org.graphmine.formats.result;

import com.google.common.io.Closer;
import it.unimi.dsi.fastutil.PriorityQueue;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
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

  /**
   * A single part that is stored like the table is renamed, so it must be on the table's file
   * system.
   */
  public static void merge(List<Location> parts, IdOrder order, Location table) throws IOException {
    if (parts.size() == 1 && parts.get(0).getClass() == table.getClass()) {
      parts.get(0).moveTo(table);
      return;
    }
    try (Closer open = Closer.create();
        OutputStream out = new FastBufferedOutputStream(table.create(), 1 << 16)) {
      PriorityQueue<Head> heads =
          new ObjectHeapPriorityQueue<>((a, b) -> order.compare(a.id, b.id));
      for (int i = 0; i < parts.size(); i++) {
        Head head = new Head(open.register(new TsvReader(parts.get(i).open(0))), new VertexId());
        if (head.advance() && i == 0) {
          head.part.copyRowTo(out);
        }
        if (head.advance()) {
          heads.enqueue(head);
        }
      }
      while (!heads.isEmpty()) {
        Head head = heads.first();
        head.part.copyRowTo(out);
        if (head.advance()) {
          heads.changed();
        } else {
          heads.dequeue();
        }
      }
    }
  }
}
