package org.graphmine.partitioners.giraph;

import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;
import org.graphmine.formats.VertexId;

/** How a job's ids become the keys of a table. Integers and text are their own keys. */
enum TableKeys {
  /** For a file that the user gives, where other types can only be spelled out. */
  BY_TEXT,

  /** For a job's own table. An id's {@code toString} may differ from one JVM to the next. */
  BY_BYTES;

  VertexId of(Writable id) {
    if (id instanceof VertexId own) {
      return own;
    } else if (id instanceof LongWritable number) {
      return VertexId.of(number.get());
    } else if (id instanceof IntWritable number) {
      return VertexId.of(number.get());
    } else if (id instanceof Text text) {
      return new VertexId().set(text.getBytes(), 0, text.getLength());
    } else if (this == BY_TEXT) {
      return VertexId.of(id.toString());
    }
    byte[] bytes = WritableUtils.toByteArray(id);
    return new VertexId().set(bytes, 0, bytes.length);
  }
}
