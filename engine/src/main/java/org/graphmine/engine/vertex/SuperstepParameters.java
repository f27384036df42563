package org.graphmine.engine.vertex;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.io.Writable;
import org.graphmine.formats.Serialization;

/** The parameters that a phase broadcasts to the computation of one superstep. Internal. */
public final class SuperstepParameters implements Writable {
  static final String BROADCAST = "parameters";

  private Serializable content;

  public SuperstepParameters() {
    this("");
  }

  SuperstepParameters(Serializable content) {
    this.content = content;
  }

  Serializable content() {
    return content;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Serialization.write(content, out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    content = Serialization.read(in, Serializable.class);
  }
}
