package org.graphmine.engine.vertex;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.comm.messages.MessageEncodeAndStoreType;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.conf.MessageClasses;
import org.apache.giraph.factories.MessageValueFactory;
import org.apache.giraph.utils.ConfigurationUtils;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The kind of message that a superstep sends, with its combiner.
 *
 * <p>Giraph's usual way, naming a combiner's class, does not allow parameters such as a GIM-V
 * program. This is sent to the workers as an object instead.
 *
 * @param <M> the type of a message
 */
@SuppressWarnings("rawtypes") // Giraph's interface has raw parameters.
public final class Messages<M extends Writable> implements MessageClasses<VertexId, M> {
  /** Creates an empty message: the identity of the combiner, if there is one. */
  public interface Neutral<M> extends Serializable {
    M create();
  }

  /** Folds a message into the one that has been gathered for the same vertex. */
  public interface Fold<M> extends Serializable {
    void combine(M gathered, M arrived);
  }

  private record Kind<M>(Neutral<M> neutral, @Nullable Fold<M> fold) implements Serializable {}

  private @Nullable Kind<M> kind;

  /** A file that holds the kind, and is sent in its place. */
  private @Nullable Location file;

  /** For Giraph, which reads the fields in afterwards. */
  public Messages() {}

  private Messages(Kind<M> kind) {
    this.kind = kind;
  }

  /** Messages without a combiner. */
  public static <M extends Writable> Messages<M> each(Neutral<M> blank) {
    return new Messages<>(new Kind<>(blank, null));
  }

  /** Messages that are combined into one for each vertex. */
  public static <M extends Writable> Messages<M> combined(Neutral<M> neutral, Fold<M> fold) {
    return new Messages<>(new Kind<>(neutral, fold));
  }

  /** Integers that are combined by addition. */
  public static Messages<LongWritable> counts() {
    return combined(LongWritable::new, (sum, count) -> sum.set(sum.get() + count.get()));
  }

  /** For a superstep that sends nothing. */
  public static Messages<?> none() {
    return counts();
  }

  /** What {@link #storedIn}'s file must hold. */
  byte[] toBytes() {
    return Serialization.toBytes(kind());
  }

  /** The same messages, which a worker reads from a file. */
  Messages<M> storedIn(Location stored) {
    Messages<M> copy = new Messages<>(kind());
    copy.file = stored;
    return copy;
  }

  private Kind<M> kind() {
    return requireNonNull(kind);
  }

  @Override
  @SuppressWarnings("unchecked")
  public Class<M> getMessageClass() {
    return (Class<M>) kind().neutral.create().getClass();
  }

  @Override
  public MessageValueFactory<M> createMessageValueFactory(
      ImmutableClassesGiraphConfiguration conf) {
    Neutral<M> neutral = kind().neutral;
    return () -> {
      M message = neutral.create();
      ConfigurationUtils.configureIfPossible(message, conf);
      return message;
    };
  }

  @Override
  public @Nullable MessageCombiner<VertexId, M> createMessageCombiner(
      ImmutableClassesGiraphConfiguration<VertexId, ? extends Writable, ? extends Writable> conf) {
    Neutral<M> neutral = kind().neutral;
    Fold<M> fold = kind().fold;
    if (fold == null) {
      return null;
    }
    return new MessageCombiner<>() {
      @Override
      public void combine(VertexId vertex, M gathered, M arrived) {
        fold.combine(gathered, arrived);
      }

      @Override
      public M createInitialMessage() {
        return neutral.create();
      }
    };
  }

  @Override
  public boolean useMessageCombiner() {
    return kind().fold != null;
  }

  @Override
  public MessageEncodeAndStoreType getMessageEncodeAndStoreType() {
    return MessageEncodeAndStoreType.BYTEARRAY_PER_PARTITION;
  }

  @Override
  public MessageClasses<VertexId, M> createCopyForNewSuperstep() {
    return this;
  }

  @Override
  public void verifyConsistent(ImmutableClassesGiraphConfiguration conf) {}

  @Override
  public boolean ignoreExistingVertices() {
    return false;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeBoolean(file != null);
    Serialization.write(file != null ? file : kind(), out);
  }

  @Override
  @SuppressWarnings("unchecked")
  public void readFields(DataInput in) throws IOException {
    file = in.readBoolean() ? Serialization.read(in, Location.class) : null;
    if (file == null) {
      kind = Serialization.read(in, Kind.class);
    } else {
      try (InputStream stored = file.open(0)) {
        kind = Serialization.readAllowed(stored, Kind.class);
      }
    }
  }
}
