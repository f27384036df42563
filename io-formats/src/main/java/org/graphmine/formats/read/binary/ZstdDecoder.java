package org.graphmine.formats.read.binary;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decompresses zstd with the reference library, whose window lies outside the heap. Where that
 * cannot be loaded, as from a temporary folder mounted noexec, a Java decoder reads windows of up
 * to 8 MiB.
 */
public final class ZstdDecoder {
  /** The base-2 logarithm of the largest window that zstd writes, with {@code --long=31}. */
  private static final int MAX_WINDOW_LOG = 31;

  private static final boolean NATIVE = loadNative();

  private ZstdDecoder() {}

  public static InputStream open(InputStream compressed) throws IOException {
    return NATIVE
        ? new ZstdInputStreamNoFinalizer(compressed).setLongMax(MAX_WINDOW_LOG)
        : new ZstdInputStream(compressed);
  }

  /** Whether an error of the stream says that the window is too large. */
  public static boolean isWindowTooLarge(Exception error) {
    return error instanceof ZstdIOException zstd
        ? zstd.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()
        : String.valueOf(error.getMessage()).contains("Window size too large");
  }

  /** The refusal of a window that is too large. */
  public static RefusedFileException windowTooLarge() {
    return new RefusedFileException(
        "its zstd window is over the limit of %s. Decompress it first, with zstd -d --long=31."
            .formatted(NATIVE ? "2 GiB" : "8 MiB, as zstd's native library cannot be loaded"));
  }

  private static boolean loadNative() {
    try {
      Native.load();
      return true;
    } catch (LinkageError e) {
      return false;
    }
  }
}
