package org.graphmine.cli.common;

import java.io.StringWriter;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.PatternLayout;
import org.apache.log4j.WriterAppender;

/**
 * Keeps what Hadoop's client logs in this JVM off the terminal, for the result's {@code run.log}.
 */
public final class ClientLog {
  private static final StringWriter TEXT = new StringWriter();

  private ClientLog() {}

  public static void configure(boolean verbose) {
    System.setProperty("log4j.defaultInitOverride", "true");
    Logger.getRootLogger().setLevel(verbose ? Level.INFO : Level.WARN);
    Logger.getRootLogger()
        .addAppender(
            new WriterAppender(new PatternLayout("%d{HH:mm:ss.SSS} %-5p %c{1}: %m%n"), TEXT));
  }

  static String text() {
    return TEXT.toString();
  }
}
