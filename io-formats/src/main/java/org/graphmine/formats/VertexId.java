package org.graphmine.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.io.WritableUtils;
import org.jspecify.annotations.Nullable;

/**
 * The id of a vertex: text, exactly as the input spelled it.
 *
 * <p>Text that is the canonical decimal form of a {@code long} is held as that number, which is the
 * fast path. Anything else, {@code 007} and {@code +7} included, is held as UTF-8. Like Hadoop's
 * own writables an id is mutable, and readers reuse theirs: {@link #copy} one to keep it.
 */
public final class VertexId implements WritableComparable<VertexId>, Serializable {
  private static final long serialVersionUID = 1;
  private static final VarHandle LONG_VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  // The lengths that mark a number. INT occurs only in the serialised form.
  private static final int NUMBER = -1;
  private static final int INT = -2;

  private long number;
  private byte[] name = ByteArrays.EMPTY_ARRAY;
  private int length = NUMBER;

  /** The id {@code 0}. */
  public VertexId() {}

  public static VertexId of(long number) {
    return new VertexId().set(number);
  }

  public static VertexId of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new VertexId().set(bytes, 0, bytes.length);
  }

  public VertexId set(long value) {
    number = value;
    length = NUMBER;
    return this;
  }

  public VertexId set(VertexId other) {
    return other.isNumber() ? set(other.number) : setName(other.name, 0, other.length);
  }

  /** Sets this id to the UTF-8 text in {@code bytes[from, to)}. */
  public VertexId set(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int digits = to - first;
    if (digits == 0 || digits > 19 || (bytes[first] == '0' && to - from > 1)) {
      return setName(bytes, from, to);
    }
    long magnitude = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return setName(bytes, from, to);
      }
      magnitude = magnitude * 10 + digit;
    }
    // Nineteen digits fit in 64 bits, so an overflow shows as the wrong sign.
    long value = negative ? -magnitude : magnitude;
    return (value < 0) == negative ? set(value) : setName(bytes, from, to);
  }

  private VertexId setName(byte[] bytes, int from, int to) {
    length = to - from;
    name = ByteArrays.ensureCapacity(name, length, 0);
    System.arraycopy(bytes, from, name, 0, length);
    return this;
  }

  public VertexId copy() {
    return new VertexId().set(this);
  }

  /** Whether the id is held as a {@link #number}, not as a {@link #name}. */
  public boolean isNumber() {
    return length == NUMBER;
  }

  /** The value of an id that {@link #isNumber}. */
  public long number() {
    return number;
  }

  /** The UTF-8 of an id that is not a number, valid up to {@link #nameLength}. Not a copy. */
  public byte[] name() {
    return name;
  }

  public int nameLength() {
    return length;
  }

  /** Whether the id is digits after an optional sign, of any length and with any leading zeros. */
  public boolean isInteger() {
    if (isNumber()) {
      return true;
    }
    int first = length > 0 && (name[0] == '-' || name[0] == '+') ? 1 : 0;
    for (int i = first; i < length; i++) {
      if (name[i] < '0' || name[i] > '9') {
        return false;
      }
    }
    return length > first;
  }

  /** A well-mixed hash that is the same on every machine. Each seed gives another function. */
  public long hash(long seed) {
    long hash = (seed + 1) * GOLDEN_RATIO;
    if (isNumber()) {
      return HashCommon.murmurHash3(hash ^ number);
    }
    int at = 0;
    for (; at + Long.BYTES <= length; at += Long.BYTES) {
      hash = HashCommon.murmurHash3(hash ^ (long) LONG_VIEW.get(name, at));
    }
    long tail = length;
    for (; at < length; at++) {
      tail = tail << 8 | (name[at] & 0xff);
    }
    return HashCommon.murmurHash3((hash + GOLDEN_RATIO) ^ tail);
  }

  /** A cheap total order: numbers by value, then names. Results are in an {@link IdOrder}. */
  @Override
  public int compareTo(VertexId other) {
    if (isNumber() != other.isNumber()) {
      return isNumber() ? -1 : 1;
    }
    return isNumber()
        ? Long.compare(number, other.number)
        : Arrays.compareUnsigned(name, 0, length, other.name, 0, other.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VertexId id && length == id.length && compareTo(id) == 0;
  }

  @Override
  public int hashCode() {
    return (int) hash(0);
  }

  @Override
  public String toString() {
    return isNumber() ? Long.toString(number) : new String(name, 0, length, UTF_8);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    if (!isNumber()) {
      WritableUtils.writeVInt(out, length);
      out.write(name, 0, length);
    } else if (number == (int) number) {
      out.writeByte(INT);
      out.writeInt((int) number);
    } else {
      out.writeByte(NUMBER);
      out.writeLong(number);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    int kind = WritableUtils.readVInt(in);
    if (kind < 0) {
      set(kind == INT ? in.readInt() : in.readLong());
    } else {
      length = kind;
      name = ByteArrays.ensureCapacity(name, length, 0);
      in.readFully(name, 0, length);
    }
  }
}
