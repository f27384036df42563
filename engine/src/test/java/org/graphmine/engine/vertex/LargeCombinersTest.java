package org.graphmine.engine.vertex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.io.LongWritable;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeCombinersTest {
  @Test
  void aCombinerTooLargeForAZnodeReachesTheWorkersThroughOneFile(@TempDir Path folder)
      throws IOException {
    JobFolder job = new JobFolder(LocalFile.of(folder));
    long[] table = LongStream.range(0, 200_000).toArray();
    Messages<LongWritable> large =
        Messages.combined(
            LongWritable::new, (sum, at) -> sum.set(sum.get() + table[(int) at.get()]));
    LargeCombiners combiners = new LargeCombiners();
    combiners.storeIfLarge(large, job);

    byte[] znode = WritableUtils.writeToByteArray(combiners.storeIfLarge(large, job));

    assertThat(znode).hasSizeLessThan(1000);
    assertThat(job.root().list()).hasSize(1);
    Messages<LongWritable> received = new Messages<>();
    WritableUtils.readFieldsFromByteArray(znode, received);
    LongWritable sum = new LongWritable(1);
    received.createMessageCombiner(null).combine(null, sum, new LongWritable(199_999));
    assertThat(sum.get()).isEqualTo(200_000);
  }
}
