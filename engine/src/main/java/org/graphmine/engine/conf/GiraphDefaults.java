package org.graphmine.engine.conf;

import org.apache.hadoop.conf.Configuration;

/** The settings that a job of {@code GiraphRunner} gets by naming a class of ours. Internal. */
public final class GiraphDefaults {
  private GiraphDefaults() {}

  /**
   * To be called when such a class is loaded. Giraph loads a job's classes before it reads these
   * settings, so no option has to name them. Hadoop's own modules add their defaults in the same
   * way.
   */
  public static void add() {
    Configuration.addDefaultResource("graphmine-giraph-default.xml");
  }
}
