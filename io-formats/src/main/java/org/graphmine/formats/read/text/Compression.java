package org.graphmine.formats.read.text;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The compression format of a file, detected from its first bytes. */
public enum Compression {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  /** Twice what {@code xz -9} needs. */
  private static final int XZ_MEMORY_KIB = 130 << 10;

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
    return magic.startsWith("(\265/\375") ? ZSTD : NONE;
  }

  InputStream decompress(InputStream in) throws IOException {
    return this == NONE ? in : new DecompressingStream(this, new BufferedInputStream(in, 1 << 16));
  }

  /** A separate class, so that reading an uncompressed file loads no decompressor. */
  private static final class DecompressingStream extends InputStream {
    private final InputStream in;

    DecompressingStream(Compression compression, InputStream compressed) throws IOException {
      in =
          switch (compression) {
            case GZIP ->
                GzipCompressorInputStream.builder()
                    .setInputStream(compressed)
                    .setDecompressConcatenated(true)
                    .get();
            case BZIP2 -> new BZip2CompressorInputStream(compressed, true);
            case XZ -> new XZInputStream(compressed, XZ_MEMORY_KIB);
            case ZSTD -> new ZstdInputStream(compressed);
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
      } catch (RuntimeException e) {
        // Some decompressors throw unchecked exceptions on corrupt data.
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
