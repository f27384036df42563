package org.graphmine.engine.vertex;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * Keeps large combiners out of ZooKeeper. Giraph writes the {@link Messages} of two supersteps into
 * one znode, which holds at most 1 MB, and a combiner carries its whole program, such as all the
 * seeds of a random walk.
 */
final class LargeCombiners {
  private static final int MAX_INLINE_BYTES = 64 << 10;

  private record Stored(byte[] bytes, Location file) {}

  /** An iteration has the same combiner in every superstep, so one file serves them all. */
  private @Nullable Stored latest;

  /** The same messages, in a file of the job if they are large and the job has a folder. */
  Messages<?> storeIfLarge(Messages<?> messages, JobOutputChannel channel) {
    byte[] bytes = messages.toBytes();
    if (bytes.length <= MAX_INLINE_BYTES) {
      return messages;
    }
    if (latest == null || !Arrays.equals(latest.bytes, bytes)) {
      Location file = channel.newPart().orElse(null);
      if (file == null) {
        return messages;
      }
      try (OutputStream out = file.create()) {
        out.write(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      latest = new Stored(bytes, file);
    }
    return messages.storedIn(latest.file);
  }
}
