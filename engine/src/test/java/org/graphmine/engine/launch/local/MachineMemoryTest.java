package org.graphmine.engine.launch.local;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.Test;

class MachineMemoryTest {
  private static final long GIB = 1L << 30;

  @Test
  void aThousandWorkersAreRefusedOnAWorkstation() {
    assertThatThrownBy(() -> new MachineMemory(32 * GIB, 0).requireRoomFor(1000))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("1000 workers", "32768 MiB", "--workers");
  }

  @Test
  void workersThatFitWithTheSwapSpaceMayRun() {
    assertThatCode(() -> new MachineMemory(GIB, GIB).requireRoomFor(32)).doesNotThrowAnyException();
  }
}
