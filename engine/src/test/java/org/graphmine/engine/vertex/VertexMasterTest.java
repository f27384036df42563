package org.graphmine.engine.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.giraph.bsp.CentralizedServiceMaster;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.master.MasterGlobalCommHandler;
import org.apache.giraph.master.SuperstepClasses;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.giraph.AnalysisComputation;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.MockedJob;
import org.graphmine.engine.job.PartFiles;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.IdSpellings;
import org.graphmine.formats.read.ReadCounts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;

class VertexMasterTest {
  private final MasterGlobalCommHandler giraph = mock();
  private final SuperstepClasses classes = mock();
  private MockedJob job;

  /** It takes one superstep, and repeats in the summary what the workers said in it. */
  private record Echo(String name, List<String> columns) implements VertexAnalysis {
    @Override
    public Phase onVertices(Phase then) {
      return coordinator -> {
        coordinator.run(Work.class, Messages.none(), "seed " + coordinator.seed());
        return following -> {
          following.reporter().summary().put("echo.said", following.gathered().getLong("said"));
          return then.plan(following);
        };
      };
    }
  }

  private abstract static class Work extends VertexComputation<Writable> {}

  @BeforeEach
  void plan(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.txt"), "1 2\n");
    job = new MockedJob(file, new ReadOptions(), 1, new Echo("echo", List.of()));
    job.conf().setComputationClass(AnalysisComputation.class);
  }

  @ParameterizedTest(name = "a new master for each superstep: {0}")
  @ValueSource(booleans = {false, true})
  void loadsAnalysesWritesAndThenHalts(boolean restarts) throws IOException {
    Totals counted = new Totals();
    GraphCounts.count(2, 1, 2, counted);
    List<Totals> reduced =
        List.of(
            GraphCounts.of(new ReadCounts(1, 0, true, 0, Map.of(), IdSpellings.NONE)),
            new Totals(),
            counted,
            new Totals().add("said", 42),
            new Totals().merge("parts", new PartFiles(List.of())));

    VertexMaster master = newMaster();
    for (int superstep = 0; superstep < reduced.size(); superstep++) {
      assertThat(master.isHalted()).isFalse();
      verify(job.channel(), never()).conclude(any());
      if (restarts && superstep > 0) {
        byte[] checkpoint = WritableUtils.writeToByteArray(master);
        master = newMaster();
        WritableUtils.readFieldsFromByteArray(checkpoint, master);
      }
      when(giraph.getReduced(TotalsMaster.REDUCER)).thenReturn(reduced.get(superstep));
      master.setGraphState(new GraphState(superstep, 0, 0, null));
      master.compute();
    }

    assertThat(master.isHalted()).isTrue();
    InOrder calls = inOrder(classes, giraph);
    calls.verify(classes).setComputationClass(GraphLoading.DropRepeats.class);
    calls.verify(classes).setComputationClass(GraphLoading.Count.class);
    calls.verify(classes).setComputationClass(Work.class);
    calls
        .verify(giraph)
        .broadcast(
            eq(SuperstepParameters.BROADCAST),
            argThat(sent -> ((SuperstepParameters) sent).content().equals("seed 1")));
    calls.verify(classes).setComputationClass(WriteRows.class);
    assertThat(job.summary().getLong("graph.vertices")).isEqualTo(2);
    assertThat(job.summary().getLong("echo.said")).isEqualTo(42);
    assertThat(job.summary().getLong("run.phases.echo.supersteps")).isOne();
  }

  @SuppressWarnings("unchecked") // MasterCompute extends a raw type.
  private VertexMaster newMaster() {
    CentralizedServiceMaster<?, ?, ?> service = mock();
    when(service.getGlobalCommHandler()).thenReturn(giraph);
    VertexMaster master = new VertexMaster();
    master.setConf(new ImmutableClassesGiraphConfiguration<>(job.conf()));
    master.setMasterService(service);
    master.setSuperstepClasses(classes);
    master.initialize();
    return master;
  }
}
