package org.graphmine.engine.launch.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.graphmine.engine.launch.RunFailedException;
import org.junit.jupiter.api.Test;

/** Two workers on a simulated clock. The first always runs. */
class SilenceWatchTest {
  private final List<String> notices = new ArrayList<>();
  private long nanos;
  private long activityOfSecond;

  @Test
  void aSilentWorkerIsNamedOnceAndGivenUpAtTheStatedTime() {
    SilenceWatch watch = watch(60);
    pass(watch, 59, false);
    assertThat(notices).containsExactly("worker 2 has been silent for 10 s; giving up at 60 s");
    assertThatThrownBy(() -> pass(watch, 1, false))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("worker 2 has been silent for 60 s", "--worker-timeout");
  }

  @Test
  void aWorkerThatRunsAgainGetsTheWholeTimeAgain() {
    SilenceWatch watch = watch(60);
    pass(watch, 59, false);
    pass(watch, 1, true);
    pass(watch, 59, false);
    assertThat(notices).hasSize(3).element(1).isEqualTo("worker 2 is running again");
  }

  @Test
  void anHourOfWorkIsNoSilence() {
    pass(watch(4), 3600, true);
    assertThat(notices).isEmpty();
  }

  @Test
  void timeDuringWhichTheCommandWasSuspendedTooDoesNotCount() {
    SilenceWatch watch = watch(4);
    nanos += TimeUnit.HOURS.toNanos(8);
    watch.check(nanos);
    pass(watch, 5, true);
    assertThat(notices).isEmpty();
  }

  @Test
  void withoutATimeoutSilenceIsOnlyReported() {
    pass(watch(0), 3600, false);
    assertThat(notices).containsExactly("worker 2 has been silent for 10 s");
  }

  private SilenceWatch watch(int timeoutSeconds) {
    SilenceWatch watch =
        new SilenceWatch(
            List.of(
                new SilenceWatch.Child("worker 1", () -> nanos),
                new SilenceWatch.Child("worker 2", () -> activityOfSecond)),
            timeoutSeconds,
            progress -> notices.add(progress.detail()),
            nanos);
    pass(watch, 1, true);
    return watch;
  }

  private void pass(SilenceWatch watch, int seconds, boolean secondRuns) {
    for (int poll = 0; poll < 10 * seconds; poll++) {
      nanos += TimeUnit.MILLISECONDS.toNanos(100);
      activityOfSecond += secondRuns ? 1 : 0;
      watch.check(nanos);
    }
  }
}
