package org.graphmine.formats.read.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.read.binary.ZstdDecoder;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The compression format of a file, detected from its first bytes. */
public enum Compression {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  /** Twice what {@code xz -9} needs, if the heap has room for it. */
  private static final int XZ_MEMORY_KIB =
      (int) Math.min(130 << 10, (Runtime.getRuntime().maxMemory() >> 10) * 2 / 3);

  /** Detects the format from a file's first bytes, given as one character for each byte. */
  static Compression of(String magic) {
    if (magic.startsWith("\037\213")) {
      return GZIP;
    }
    if (magic.startsWith("BZh")
        && (magic.startsWith("1AY&SY", 4) || magic.startsWith("\027rE8", 4))) {
      return BZIP2;
    }
    if (magic.startsWith("\3757zXZ")) {
      return XZ;
    }
    // The second is a skippable frame, which pzstd writes first.
    return magic.startsWith("(\265/\375") || magic.startsWith("P*M\030") ? ZSTD : NONE;
  }

  InputStream decompress(InputStream in) throws IOException {
    return this == NONE ? in : new DecompressingStream(this, new BufferedInputStream(in, 1 << 16));
  }

  /** A separate class, so that reading an uncompressed file loads no decompressor. */
  private static final class DecompressingStream extends InputStream {
    private final Compression compression;
    private final InputStream in;

    @SuppressWarnings("deprecation") // The Commons Compress of Hadoop lacks gzip's builder.
    DecompressingStream(Compression compression, InputStream compressed) throws IOException {
      this.compression = compression;
      this.in =
          switch (compression) {
            case GZIP -> new GzipCompressorInputStream(compressed, true);
            case BZIP2 -> new BZip2CompressorInputStream(compressed, true);
            case XZ -> new XZInputStream(compressed, XZ_MEMORY_KIB);
            case ZSTD -> ZstdDecoder.open(compressed);
            case NONE -> compressed;
          };
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      try {
        return in.read(into, from, length);
      } catch (IOException | RuntimeException e) {
        throw explain(e);
      }
    }

    private IOException explain(Exception error) {
      if (error instanceof MemoryLimitException xz) {
        return new RefusedFileException(
            "its xz dictionary needs %d MiB, which is over the limit of %d MiB. Decompress it first, with xz -d."
                .formatted(xz.getMemoryNeeded() >> 10, XZ_MEMORY_KIB >> 10));
      }
      if (compression == ZSTD && ZstdDecoder.isWindowTooLarge(error)) {
        return ZstdDecoder.windowTooLarge();
      }
      // Some decompressors throw unchecked exceptions on corrupt data.
      return error instanceof IOException io ? io : new IOException(error.getMessage(), error);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
