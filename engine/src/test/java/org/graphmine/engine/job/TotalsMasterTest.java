package org.graphmine.engine.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.apache.giraph.bsp.CentralizedServiceMaster;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.master.MasterGlobalCommHandler;
import org.graphmine.engine.aggregate.Totals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class TotalsMasterTest {
  private final MasterGlobalCommHandler giraph = mock();
  private final TotalsMaster master = new TotalsMaster();

  @BeforeEach
  void connect() {
    CentralizedServiceMaster<?, ?, ?> service = mock();
    when(service.getGlobalCommHandler()).thenReturn(giraph);
    master.setMasterService(service);
    master.initialize();
  }

  private Totals compute(long superstep, Totals reduced) {
    when(giraph.getReduced(TotalsMaster.REDUCER)).thenReturn(reduced);
    master.setGraphState(new GraphState(superstep, 0, 0, null));
    master.compute();
    return reduced;
  }

  @Test
  void whatWorkersReducedIsBroadcastAndTheReducerStartsAnew() {
    Totals reduced = compute(3, new Totals().add("edges", 7));

    InOrder calls = inOrder(giraph);
    // The first registration serves the readers, which run before any superstep.
    calls
        .verify(giraph)
        .registerReducer(eq(TotalsMaster.REDUCER), any(TotalsMaster.Reduction.class));
    calls.verify(giraph).broadcast(TotalsMaster.BROADCAST, reduced);
    calls
        .verify(giraph)
        .registerReducer(eq(TotalsMaster.REDUCER), any(TotalsMaster.Reduction.class));
    assertThat(master.isHalted()).isFalse();
  }

  @Test
  void onlyTheFirstSuperstepIsToldHowLongReadingTook() {
    assertThat(compute(0, new Totals()).has(GraphCounts.READ_MILLIS)).isTrue();
    assertThat(compute(1, new Totals()).has(GraphCounts.READ_MILLIS)).isFalse();
  }

  @Test
  void aRestartFromTheFirstCheckpointKeepsThatTime() {
    Totals restored = new Totals().add(GraphCounts.READ_MILLIS, 1234);

    assertThat(compute(0, restored).getLong(GraphCounts.READ_MILLIS)).isEqualTo(1234);
  }
}
