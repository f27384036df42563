package org.graphmine.engine.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.hadoop.security.Credentials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunSecretTest {
  private final RunSecret secret = RunSecret.create();

  @TempDir Path folder;

  @Test
  void aSignatureIsTheJdksHmac() throws IOException, GeneralSecurityException {
    Path file = folder.resolve("secret");
    secret.writeTo(file);
    Mac oracle = Mac.getInstance("HmacSHA256");
    oracle.init(new SecretKeySpec(Files.readAllBytes(file), "HmacSHA256"));

    for (int length = 0; length < 150; length++) {
      String message = "m".repeat(length);
      assertThat(secret.sign(message)).isEqualTo(oracle.doFinal(message.getBytes(UTF_8)));
    }
  }

  @Test
  void onlyItsOwnerCanReadItsFile() throws IOException {
    Path file = folder.resolve("secret");
    secret.writeTo(file);

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(RunSecret.readFrom(file).sign("m")).isEqualTo(secret.sign("m"));
  }

  @Test
  void aTaskDoesNotStartWithoutIt() {
    Credentials credentials = new Credentials();
    assertThatThrownBy(() -> RunSecret.from(credentials)).hasMessageContaining("lack");

    secret.addTo(credentials);
    assertThat(RunSecret.from(credentials).sign("m")).isEqualTo(secret.sign("m"));
  }
}
