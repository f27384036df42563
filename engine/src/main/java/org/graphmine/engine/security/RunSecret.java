package org.graphmine.engine.security;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.security.Credentials;
import org.apache.zookeeper.ZooKeeper;

/**
 * 256 random bits that only the processes of one run have. It is not serialisable, so that it
 * cannot end up in a plan, and so in the job's configuration, which YARN's web pages show.
 */
public final class RunSecret {
  /** The length of a secret, of a challenge and of a signature. */
  static final int BYTES = 32;

  private static final String ALIAS = "graphmine.secret";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] key;

  private RunSecret(byte[] key) {
    this.key = key;
  }

  public static RunSecret create() {
    return new RunSecret(randomBytes());
  }

  /** Writes a new file that only its owner can read. */
  public void writeTo(Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    Files.write(file, key);
  }

  public static RunSecret readFrom(Path file) throws IOException {
    return new RunSecret(Files.readAllBytes(file));
  }

  /** Hadoop hands a job's credentials to its tasks, and shows them to nobody. */
  public void addTo(Credentials credentials) {
    credentials.addSecretKey(new Text(ALIAS), key);
  }

  public static RunSecret from(Credentials credentials) {
    byte[] key = credentials.getSecretKey(new Text(ALIAS));
    checkState(key != null, "the job's credentials lack the run's secret");
    return new RunSecret(key);
  }

  /** Gives a client the run's identity, for all its later requests and after reconnecting. */
  public void logIn(ZooKeeper client) {
    client.addAuthInfo("digest", zooKeeperLogin().getBytes(UTF_8));
  }

  /** As {@code user:password}. ZooKeeper is sent the password, so it is not the secret itself. */
  public String zooKeeperLogin() {
    return "graphmine:" + HexFormat.of().formatHex(sign("zookeeper"));
  }

  /** The HMAC-SHA256 of a message. Each use starts its messages with a word of its own. */
  byte[] sign(String message) {
    return Hashing.hmacSha256(key).hashString(message, UTF_8).asBytes();
  }

  static byte[] randomBytes() {
    byte[] bytes = new byte[BYTES];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
