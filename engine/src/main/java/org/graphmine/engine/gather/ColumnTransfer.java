package org.graphmine.engine.gather;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;

/** Returns a range of a column to the block that owns those vertices. */
final class ColumnTransfer {
  private static final int LONGS = 0;
  private static final int DOUBLES = 1;
  private static final int IDS = 2;

  private ColumnTransfer() {}

  static void send(Column column, int from, int to, PacketWriter out) {
    if (column instanceof Column.Longs longs) {
      out.writeVarLong(LONGS);
      Arrays.stream(longs.values(), from, to).forEach(out::writeLong);
    } else if (column instanceof Column.Doubles doubles) {
      out.writeVarLong(DOUBLES);
      Arrays.stream(doubles.values(), from, to).forEach(out::writeDouble);
    } else if (column instanceof Column.Ids ids) {
      out.writeVarLong(IDS);
      VertexId id = new VertexId();
      Arrays.stream(ids.choices(), from, to).forEach(at -> out.writeId(ids.ids().get(at, id)));
    }
  }

  static Column receive(int rows, PacketReader in) {
    IntStream all = IntStream.range(0, rows);
    return switch (in.readVarInt()) {
      case LONGS -> new Column.Longs(all.mapToLong(row -> in.readLong()).toArray());
      case DOUBLES -> new Column.Doubles(all.mapToDouble(row -> in.readDouble()).toArray());
      default -> {
        IdList ids = new IdList();
        VertexId id = new VertexId();
        yield new Column.Ids(ids, all.map(row -> ids.add(in.readId(id))).toArray());
      }
    };
  }
}
