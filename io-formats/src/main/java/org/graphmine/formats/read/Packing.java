package org.graphmine.formats.read;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** How a file is compressed, as its first bytes tell. */
enum Packing {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  /** Twice what {@code xz -9} needs. */
  private static final int XZ_MEMORY_KIB = 130 << 10;

  /** Takes the first bytes, one to a character. */
  static Packing of(String magic) {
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

  InputStream unpack(InputStream in) throws IOException {
    return this == NONE ? in : new Unpacked(this, new BufferedInputStream(in, 1 << 16));
  }

  /** A class of its own, so that a plain file loads no decompressor. */
  private static final class Unpacked extends InputStream {
    private final InputStream in;

    Unpacked(Packing packing, InputStream packed) throws IOException {
      in =
          switch (packing) {
            case GZIP ->
                GzipCompressorInputStream.builder()
                    .setInputStream(packed)
                    .setDecompressConcatenated(true)
                    .get();
            case BZIP2 -> new BZip2CompressorInputStream(packed, true);
            case XZ -> new XZInputStream(packed, XZ_MEMORY_KIB);
            case ZSTD -> new ZstdInputStream(packed);
            case NONE -> packed;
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
        // Some decompressors report damage unchecked.
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
