package org.graphmine.engine.conf;

import org.apache.giraph.conf.AbstractConfOption;
import org.apache.giraph.conf.ConfOptionType;
import org.apache.hadoop.conf.Configuration;

/** A key whose value is a double. Giraph has only a float option, which would change results. */
public final class DoubleConfOption extends AbstractConfOption {
  private final double defaultValue;

  public DoubleConfOption(String key, double defaultValue, String description) {
    super(key, description);
    this.defaultValue = defaultValue;
  }

  public double get(Configuration conf) {
    return conf.getDouble(getKey(), defaultValue);
  }

  @Override
  public boolean isDefaultValue(Configuration conf) {
    return Double.compare(get(conf), defaultValue) == 0;
  }

  @Override
  public String getDefaultValueStr() {
    return Double.toString(defaultValue);
  }

  @Override
  public ConfOptionType getType() {
    return ConfOptionType.FLOAT;
  }
}
