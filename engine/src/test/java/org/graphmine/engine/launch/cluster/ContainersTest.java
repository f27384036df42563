package org.graphmine.engine.launch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.graphmine.engine.RunOptions;
import org.junit.jupiter.api.Test;

class ContainersTest {
  private static final QueueCapacity TWO_NODES = new QueueCapacity(8192, List.of(8192L, 8192L), 1);

  private final JobConf conf = new JobConf();
  private final Containers containers = new Containers(3000, 4096, 1);

  @Test
  void aJobBeyondTheRunningNodesIsRefusedUnlessTheCheckIsOff() {
    assertThat(containers.capacityProblem(3, TWO_NODES, conf)).isEmpty();
    assertThat(containers.capacityProblem(4, TWO_NODES, conf).orElseThrow())
        .contains("the queue 'default'", "-D graphmine.cluster.checkCapacity=false");

    conf.set("graphmine.cluster.checkCapacity", "false");
    assertThat(containers.capacityProblem(4, TWO_NODES, conf)).isEmpty();
  }

  @Test
  void aClusterThatHasNoNodeYetIsWaitedFor() {
    assertThat(containers.capacityProblem(4, new QueueCapacity(8192, List.of(), 1), conf))
        .isEmpty();
  }

  @Test
  void theApplicationMasterKeepsItsOptionsAndMayReflectOnJavaLang() {
    conf.set(MRJobConfig.MR_AM_COMMAND_OPTS, "-Xmx256m");
    containers.applyTo(conf, new RunOptions());

    assertThat(conf.get(MRJobConfig.MR_AM_COMMAND_OPTS))
        .isEqualTo("-Xmx256m --add-opens=java.base/java.lang=ALL-UNNAMED");
  }
}
