package org.graphmine.engine.conf;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.graph.MapperObserver;
import org.apache.hadoop.security.UserGroupInformation;

/**
 * Makes every thread of a YARN task act as the job's user. Name it in {@code
 * giraph.mapper.observers}.
 *
 * <p>YARN runs a task inside {@code doAs}. After Java 21 a new thread does not inherit that user,
 * so Giraph's threads would reach HDFS as the owner of the process.
 */
public final class JobUserLogin implements MapperObserver {
  @Override
  public void setup() {
    // Outside a container the JVM may be the user's own, whose login must stay.
    if (System.getenv("CONTAINER_ID") != null) {
      logInCurrentUser();
    }
  }

  /** Hadoop falls back on the login user in a thread that has none of its own. */
  static void logInCurrentUser() {
    try {
      UserGroupInformation.setLoginUser(UserGroupInformation.getCurrentUser());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
