package org.graphmine.engine.launch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SilentTasksTest {
  @TempDir Path folder;

  private TaskHeartbeat started(int task) {
    TaskHeartbeat heartbeat = new TaskHeartbeat(LocalFile.of(folder), task, "node_" + task);
    heartbeat.beat();
    return heartbeat;
  }

  private SilentTasks watch(int tasks, int limitSeconds) throws IOException {
    SilentTasks silent = new SilentTasks(LocalFile.of(folder), tasks, limitSeconds);
    silent.refresh(0);
    return silent;
  }

  private static void pass(int seconds, SilentTasks silent, TaskHeartbeat... running)
      throws IOException {
    for (int second = 0; second < seconds; second++) {
      for (TaskHeartbeat heartbeat : running) {
        heartbeat.beat();
      }
      silent.refresh(1000);
    }
  }

  @Test
  void aStoppedWorkerIsNamedAndThenGivenUp() throws IOException {
    TaskHeartbeat master = started(0);
    TaskHeartbeat first = started(1);
    started(2);
    SilentTasks silent = watch(3, 60);

    pass(14, silent, master, first);
    assertThat(silent.suspect()).isEmpty();
    pass(45, silent, master, first);
    assertThat(silent.suspect()).contains("worker 2 on node_2 has been silent for 59 s");
    assertThat(silent.overdue()).isEmpty();
    pass(1, silent, master, first);
    assertThat(silent.overdue())
        .contains(
            "worker 2 on node_2 has been silent for 60 s, the limit of"
                + " graphmine.cluster.silentSeconds");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aTaskThatGoesOnIsNoLongerSuspected() throws IOException {
    TaskHeartbeat master = started(0);
    SilentTasks silent = watch(2, 60);

    pass(20, silent);
    assertThat(silent.suspect()).contains("Giraph's master on node_0 has been silent for 20 s");
    pass(1, silent, master);
    assertThat(silent.suspect()).isEmpty();
  }

  @Test
  void aPauseOfTheClientIsNotBlamedOnATask() throws IOException {
    started(0);
    SilentTasks silent = watch(1, 60);

    silent.refresh(3_600_000);
    assertThat(silent.suspect()).isEmpty();
  }

  @Test
  void zeroMeansNoLimit() throws IOException {
    started(0);
    SilentTasks silent = watch(1, 0);

    pass(100, silent);
    assertThat(silent.suspect()).contains("the task on node_0 has been silent for 100 s");
    assertThat(silent.overdue()).isEmpty();
  }
}
