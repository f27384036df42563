package org.graphmine.formats.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphmine.formats.read.InputFixtures.records;

import com.github.luben.zstd.ZstdOutputStream;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.graphmine.formats.read.InputFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class CompressionTest {
  private static final byte[] TEXT = "1 2\n2 3\n".repeat(20).getBytes(UTF_8);

  private final InputFixtures inputs;

  CompressionTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  /** The windows of {@code --ultra -20}, of {@code -22} and {@code --long}, and a larger one. */
  @ParameterizedTest
  @ValueSource(ints = {25, 27, 30})
  void zstdWithALargeWindowIsRead(int windowLog) throws IOException {
    assertThat(records(inputs.file("g", zstd(windowLog)))).hasSize(40);
  }

  @Test
  void zstdMayStartWithASkippableFrame() throws IOException {
    byte[] skippable = {'P', '*', 'M', 0x18, 1, 0, 0, 0, 9};
    assertThat(records(inputs.file("g", Bytes.concat(skippable, zstd(20))))).hasSize(40);
  }

  @Test
  void aZstdWindowOverTheLimitIsNotCalledDamage() {
    assertThatThrownBy(() -> records(inputs.file("g", zstd(33))))
        .hasMessageContaining("zstd window is over the limit")
        .hasMessageNotContaining("damaged");
  }

  @Test
  void anXzDictionaryOverTheLimitIsNotCalledDamage() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(0))) {
      out.write(TEXT);
    }
    // The block's header is bytes 12 to 19, before its checksum. The code 36 stands for 1 GiB.
    ByteBuffer bytes = ByteBuffer.wrap(packed.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.put(16, (byte) 36).array(), 12, 8);
    bytes.putInt(20, (int) checksum.getValue());
    assertThatThrownBy(() -> records(inputs.file("g", bytes.array())))
        .hasMessageContainingAll("xz dictionary needs 1024 MiB", "xz -d")
        .hasMessageNotContaining("damaged");
  }

  /** A frame that states a window, in its sixth byte (RFC 8878, section 3.1.1.1.2). */
  private static byte[] zstd(int windowLog) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(packed)) {
      out.write(TEXT);
    }
    byte[] bytes = packed.toByteArray();
    bytes[5] = (byte) ((windowLog - 10) << 3);
    return bytes;
  }
}
