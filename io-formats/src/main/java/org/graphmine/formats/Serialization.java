package org.graphmine.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Base64;

/**
 * Java serialisation, for the plans and the state that the JVMs of one job hand to each other. It
 * is never used for anything that outlives a run.
 */
public final class Serialization {
  private Serialization() {}

  public static byte[] toBytes(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static <T> T fromBytes(byte[] bytes, Class<T> type) {
    try {
      return readObject(new ByteArrayInputStream(bytes), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For a configuration value. Base64 holds nothing that Hadoop would expand. */
  public static String toText(Serializable value) {
    return Base64.getEncoder().encodeToString(toBytes(value));
  }

  public static <T> T fromText(String text, Class<T> type) {
    return fromBytes(Base64.getDecoder().decode(text), type);
  }

  /** Writes a value of any size, in chunks. */
  public static void write(Serializable value, DataOutput out) throws IOException {
    try (ObjectOutputStream objects = new ObjectOutputStream(new ChunkedStreams.Out(out))) {
      objects.writeObject(value);
    }
  }

  /** Reads exactly the bytes that {@link #write} wrote. */
  public static <T> T read(DataInput in, Class<T> type) throws IOException {
    try (InputStream chunks = new ChunkedStreams.In(in)) {
      return readObject(chunks, type);
    }
  }

  private static <T> T readObject(InputStream in, Class<T> type) throws IOException {
    try {
      return type.cast(new ObjectInputStream(in).readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException("the class " + e.getMessage() + " is not on the job's class path", e);
    }
  }
}
