package org.graphmine.formats.read.parquet;

import static org.graphmine.formats.read.binary.RefusedFileException.damaged;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.read.binary.ZstdDecoder;

/** Decompresses pages. */
final class PageCodec {
  private PageCodec() {}

  /** Returns exactly {@code size} bytes. */
  static byte[] decompress(CompressionCodec codec, byte[] page, int size) throws IOException {
    // A page that has only nulls may have no data at all, not even a compressed frame.
    boolean stored = codec == CompressionCodec.UNCOMPRESSED || page.length == 0;
    byte[] out = stored ? page : new byte[size];
    try {
      if ((stored ? page.length : decompress(codec, page, out)) != size) {
        throw damaged("a page does not have its stated size");
      }
    } catch (IOException e) {
      throw damaged(e);
    }
    return out;
  }

  private static int decompress(CompressionCodec codec, byte[] page, byte[] out)
      throws IOException {
    return switch (codec) {
      case SNAPPY -> new SnappyDecompressor().decompress(page, 0, page.length, out, 0, out.length);
      case GZIP -> readAll(new GZIPInputStream(new ByteArrayInputStream(page), 1 << 14), out);
      case ZSTD -> readAll(ZstdDecoder.open(new ByteArrayInputStream(page)), out);
      case LZ4_RAW -> rawLz4(page, out);
      case LZ4 -> hadoopOrRawLz4(page, out);
      default ->
          throw new RefusedFileException(
              "is compressed with %s, which cannot be read. Write it with snappy, gzip, zstd or lz4."
                  .formatted(codec));
    };
  }

  /** Returns -1 if the stream is longer than the array. */
  private static int readAll(InputStream stream, byte[] out) throws IOException {
    try (stream) {
      int length = stream.readNBytes(out, 0, out.length);
      return stream.read() < 0 ? length : -1;
    }
  }

  private static int rawLz4(byte[] page, byte[] out) {
    return new Lz4Decompressor().decompress(page, 0, page.length, out, 0, out.length);
  }

  /** Under the name LZ4, Spark writes Hadoop's framing, and some other writers a bare block. */
  private static int hadoopOrRawLz4(byte[] page, byte[] out) {
    try {
      return hadoopLz4(page, out) == out.length ? out.length : rawLz4(page, out);
    } catch (MalformedInputException | IllegalArgumentException e) {
      return rawLz4(page, out);
    }
  }

  /** Each frame is its unpacked length, and then blocks, each after its packed length. */
  private static int hadoopLz4(byte[] page, byte[] out) {
    ByteBuffer in = ByteBuffer.wrap(page);
    int filled = 0;
    long frameEnd = 0;
    while (in.remaining() >= Integer.BYTES) {
      int length = in.getInt();
      if (filled >= frameEnd) {
        frameEnd = filled + Integer.toUnsignedLong(length);
      } else {
        filled +=
            new Lz4Decompressor()
                .decompress(page, in.position(), length, out, filled, out.length - filled);
        in.position(in.position() + length);
      }
    }
    return filled;
  }
}
