package org.graphmine.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.FilterInfo;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Base64;

/**
 * Java serialisation, for the plans and the state that the JVMs of one job hand to each other. It
 * is never used for anything that outlives a run.
 *
 * <p>{@link #fromBytes} and {@link #fromText} are for the job's own files and configuration, which
 * are as trusted as its code. The classes in them join the {@link AllowedClasses}, and {@link
 * #read}, which is for everything else, accepts only those.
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
      return readObject(new ByteArrayInputStream(bytes), type, Serialization::allow);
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

  /** Reads exactly the bytes that {@link #write} wrote, if all their classes are allowed. */
  public static <T> T read(DataInput in, Class<T> type) throws IOException {
    try (InputStream chunks = new ChunkedStreams.In(in)) {
      return readAllowed(chunks, type);
    }
  }

  /** Reads what {@link #toBytes} made, if all its classes are allowed. */
  public static <T> T readAllowed(InputStream in, Class<T> type) throws IOException {
    return readObject(in, type, Serialization::check);
  }

  private static Status allow(FilterInfo info) {
    if (info.serialClass() != null) {
      AllowedClasses.add(info.serialClass());
    }
    return Status.UNDECIDED;
  }

  private static Status check(FilterInfo info) {
    Class<?> type = info.serialClass();
    if (type != null && !AllowedClasses.contains(type)) {
      // The stream rejects the class, and keeps this as the cause.
      throw new SecurityException(
          "the class %s may not pass between tasks. If your program needs it, set graphmine.allowedPackages=%s."
              .formatted(type.getTypeName(), type.getPackageName()));
    }
    return Status.UNDECIDED;
  }

  private static <T> T readObject(InputStream in, Class<T> type, ObjectInputFilter filter)
      throws IOException {
    ObjectInputStream objects = new ObjectInputStream(in);
    // A filter that is set for the whole JVM still applies.
    objects.setObjectInputFilter(ObjectInputFilter.merge(filter, objects.getObjectInputFilter()));
    try {
      return type.cast(objects.readObject());
    } catch (InvalidClassException e) {
      throw e.getCause() instanceof SecurityException refusal
          ? new InvalidClassException(refusal.getMessage())
          : e;
    } catch (ClassNotFoundException e) {
      throw new IOException("the class " + e.getMessage() + " is not on the job's class path", e);
    }
  }
}
