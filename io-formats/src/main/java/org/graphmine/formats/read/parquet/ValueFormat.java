package org.graphmine.formats.read.parquet;

import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.graphmine.formats.read.binary.CellWriter;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of a column as cells, by its type. A type is annotated in an older way
 * (converted), a newer way (logical) or both: see LogicalTypes.md in apache/parquet-format.
 */
final class ValueFormat {
  private static final int JULIAN_DAY_OF_1970 = 2_440_588;

  /** Beyond the widest decimals of any writer, which have 76 digits in 32 bytes. */
  private static final int MAX_DECIMAL_LENGTH = 128;

  /** Writes a column's current value, which is not null. */
  interface Writer {
    void write(ColumnReader column, CellWriter out) throws IOException;
  }

  private final SchemaElement element;
  private final LogicalType logical;
  private final @Nullable ConvertedType converted;

  private ValueFormat(SchemaElement element) {
    this.element = element;
    this.logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
    this.converted = element.getConverted_type();
  }

  static Writer of(SchemaElement element) {
    return new ValueFormat(element).writer();
  }

  private Writer writer() {
    if (logical.isSetDECIMAL() || converted == ConvertedType.DECIMAL) {
      return this::writeDecimal;
    }
    return switch (element.getType()) {
      case BOOLEAN -> (column, out) -> out.unquoted(Boolean.toString(column.getBoolean()));
      case INT32 -> int32();
      case INT64 -> int64();
      case INT96 -> (column, out) -> out.unquoted(int96(column).toString());
      case FLOAT -> (column, out) -> out.number(widen(column.getFloat()));
      case DOUBLE -> (column, out) -> out.number(column.getDouble());
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> binary();
    };
  }

  private Writer int32() {
    if (logical.isSetDATE() || converted == ConvertedType.DATE) {
      return (column, out) -> out.unquoted(LocalDate.ofEpochDay(column.getInteger()).toString());
    }
    return isUnsigned()
        ? (column, out) -> out.integer(Integer.toUnsignedLong(column.getInteger()))
        : (column, out) -> out.integer(column.getInteger());
  }

  private Writer int64() {
    ChronoUnit unit = timestampUnit();
    if (unit != null) {
      return (column, out) -> out.unquoted(Instant.EPOCH.plus(column.getLong(), unit).toString());
    }
    return isUnsigned()
        ? (column, out) -> out.unquoted(Long.toUnsignedString(column.getLong()))
        : (column, out) -> out.integer(column.getLong());
  }

  private boolean isUnsigned() {
    return logical.isSetINTEGER()
        ? !logical.getINTEGER().isIsSigned()
        : converted == ConvertedType.UINT_32 || converted == ConvertedType.UINT_64;
  }

  private @Nullable ChronoUnit timestampUnit() {
    if (logical.isSetTIMESTAMP()) {
      TimeUnit unit = logical.getTIMESTAMP().getUnit();
      if (unit.isSetNANOS()) {
        return ChronoUnit.NANOS;
      }
      return unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.MILLIS;
    }
    if (converted == ConvertedType.TIMESTAMP_MICROS) {
      return ChronoUnit.MICROS;
    }
    return converted == ConvertedType.TIMESTAMP_MILLIS ? ChronoUnit.MILLIS : null;
  }

  private Writer binary() {
    if (logical.isSetUUID()) {
      return (column, out) -> {
        ByteBuffer bytes = ByteBuffer.wrap(column.getBinary().getBytesUnsafe());
        out.unquoted(new UUID(bytes.getLong(), bytes.getLong()).toString());
      };
    }
    if (logical.isSetFLOAT16()) {
      return (column, out) -> out.number(float16(littleEndian(column).getShort()));
    }
    if (logical.isSetSTRING() || converted == ConvertedType.UTF8) {
      return (column, out) -> out.text(column.getBinary().getBytesUnsafe());
    }
    // Impala and older versions of Hive and Spark do not mark their strings.
    return (column, out) -> {
      byte[] bytes = column.getBinary().getBytesUnsafe();
      if (Utf8.isWellFormed(bytes) && !Bytes.contains(bytes, (byte) 0)) {
        out.text(bytes);
      } else {
        out.text("0x" + HexFormat.of().formatHex(bytes));
      }
    };
  }

  private void writeDecimal(ColumnReader column, CellWriter out) throws IOException {
    int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
    BigInteger unscaled;
    if (element.getType() == Type.INT32) {
      unscaled = BigInteger.valueOf(column.getInteger());
    } else if (element.getType() == Type.INT64) {
      unscaled = BigInteger.valueOf(column.getLong());
    } else {
      unscaled = new BigInteger(column.getBinary().getBytesUnsafe());
    }
    if (scale < 0
        || scale > MAX_DECIMAL_LENGTH
        || unscaled.bitLength() > Byte.SIZE * MAX_DECIMAL_LENGTH) {
      throw RefusedFileException.damaged("a decimal has too many digits");
    }
    out.unquoted(new BigDecimal(unscaled, scale).stripTrailingZeros().toPlainString());
  }

  /** Spark's default timestamp: nanoseconds of the day, then the Julian day. */
  private static Instant int96(ColumnReader column) {
    ByteBuffer bytes = littleEndian(column);
    return Instant.EPOCH
        .plusNanos(bytes.getLong())
        .plus((long) bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS);
  }

  /** Keeps the digits that a program would print: 0.1, and not 0.10000000149. */
  private static double widen(float value) {
    return value == Math.rint(value) ? value : Double.parseDouble(Float.toString(value));
  }

  /** IEEE 754 half precision: a sign, 5 bits of exponent and 10 of fraction. */
  private static double float16(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude;
    if (exponent == 0x1f) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      int significand = exponent == 0 ? 2 * fraction : 0x400 + fraction;
      magnitude = Math.scalb((double) significand, exponent - 25);
    }
    return bits < 0 ? -magnitude : magnitude;
  }

  private static ByteBuffer littleEndian(ColumnReader column) {
    return ByteBuffer.wrap(column.getBinary().getBytesUnsafe()).order(ByteOrder.LITTLE_ENDIAN);
  }
}
