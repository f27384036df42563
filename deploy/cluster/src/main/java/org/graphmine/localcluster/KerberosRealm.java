package org.graphmine.localcluster;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Properties;
import org.apache.hadoop.minikdc.MiniKdc;
import org.apache.kerby.kerberos.kerb.KrbException;
import org.apache.kerby.kerberos.kerb.client.KrbClient;

/** A key distribution centre on loopback, with keys for the daemons and a ticket for one user. */
final class KerberosRealm implements Closeable {
  static final String USER = "analyst";

  private static final String CONFIGURATION = "krb5.conf";
  private static final String TICKET = "ticket";

  private final MiniKdc kdc;

  /** Starts the server, and writes its configuration, the keytabs and the ticket to a folder. */
  KerberosRealm(Path folder) throws IOException {
    Properties settings = MiniKdc.createConf();
    settings.setProperty(MiniKdc.KDC_BIND_ADDRESS, "127.0.0.1");
    File userKeys = folder.resolve("user.keytab").toFile();
    // Whoever can read a keytab can log in.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    try {
      kdc = new MiniKdc(settings, folder.resolve("kdc").toFile());
      kdc.start();
      kdc.createPrincipal(
          folder.resolve("daemons.keytab").toFile(), "hdfs/localhost", "HTTP/localhost");
      kdc.createPrincipal(userKeys, USER);
      Files.copy(kdc.getKrb5conf().toPath(), folder.resolve(CONFIGURATION));
      storeTicket(userKeys, folder);
    } catch (Exception e) {
      throw new IOException("Kerberos did not start: " + e.getMessage(), e);
    }
  }

  /** Does what {@code kinit} would, which need not be installed. */
  private void storeTicket(File keytab, Path folder) throws KrbException {
    KrbClient client = new KrbClient(folder.toFile());
    client.setKdcHost(kdc.getHost());
    client.setKdcTcpPort(kdc.getPort());
    client.setAllowUdp(false);
    client.init();
    client.storeTicket(
        client.requestTgt(USER + "@" + kdc.getRealm(), keytab), folder.resolve(TICKET).toFile());
  }

  /** The option with which a JVM finds the realm. */
  static String javaOption(Path folder) {
    return "-Djava.security.krb5.conf=" + folder.resolve(CONFIGURATION);
  }

  /** The variables with which a client is logged in. */
  static String environment(Path folder) {
    return "KRB5CCNAME=" + folder.resolve(TICKET) + " JAVA_TOOL_OPTIONS=" + javaOption(folder);
  }

  @Override
  public void close() {
    kdc.stop();
  }
}
