package org.graphmine.computations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.giraph.bsp.CentralizedServiceMaster;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.io.formats.GiraphFileInputFormat;
import org.apache.giraph.master.DefaultMasterCompute;
import org.apache.giraph.master.MasterCompute;
import org.apache.giraph.master.MasterGlobalCommHandler;
import org.apache.giraph.master.SuperstepClasses;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.components.ComponentsMaster;
import org.graphmine.computations.components.HccComputation;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.DiameterMaster;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.pagerank.PageRankMaster;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.computations.triangles.TrianglesMaster;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.giraph.AnalysisComputation;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.engine.vertex.GraphLoading;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.formats.read.ReadCounts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The masters for {@code GiraphRunner}, which get their parameters from the configuration. */
class MastersTest {
  @TempDir Path folder;
  private final GiraphConfiguration conf = new GiraphConfiguration();

  @BeforeEach
  void configureAsGiraphRunnerDoes() throws IOException {
    conf.setComputationClass(AnalysisComputation.class);
    Path edges = Files.writeString(folder.resolve("edges.txt"), "1 2\n");
    GiraphFileInputFormat.addEdgeInputPath(conf, new org.apache.hadoop.fs.Path(edges.toUri()));
    conf.set(FileOutputFormat.OUTDIR, folder.resolve("out").toUri().toString());
  }

  private JobPlan planOf(Class<? extends MasterCompute> master) {
    conf.setMasterComputeClass(master);
    return JobPlan.of(new ImmutableClassesGiraphConfiguration<>(conf));
  }

  static List<Arguments> defaults() {
    return List.of(
        Arguments.of(PageRankMaster.class, PageRank.analysis()),
        Arguments.of(ComponentsMaster.class, new Components()),
        Arguments.of(DiameterMaster.class, new Diameter()),
        Arguments.of(TrianglesMaster.class, new Triangles()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("defaults")
  void withoutSettingsAMasterRunsTheUsualAnalysis(
      Class<? extends MasterCompute> master, Analysis usual) {
    assertThat(planOf(master).analyses()).containsExactly(usual);
  }

  @Test
  void pageRankTakesItsDocumentedKeys() {
    conf.set("graphmine.pagerank.damping", "0.9");
    conf.set("graphmine.pagerank.tolerance", "1e-3");
    conf.set("graphmine.pagerank.maxIterations", "7");

    assertThat(planOf(PageRankMaster.class).analyses())
        .containsExactly(PageRank.analysis(0.9, Convergence.within(1e-3, 7)));
  }

  @Test
  void theDiameterTakesItsDocumentedKeysAndTheSeed() {
    conf.set("graphmine.diameter.method", "fm");
    conf.set("graphmine.diameter.registers", "32");
    conf.set("graphmine.diameter.directed", "true");
    conf.set("graphmine.seed", "5");

    JobPlan plan = planOf(DiameterMaster.class);
    assertThat(plan.analyses()).containsExactly(new Diameter(Diameter.Method.FM, 32, true));
    assertThat(plan.seed()).isEqualTo(5);
  }

  @Test
  @SuppressWarnings("unchecked") // A class literal has no type arguments.
  void aMasterTakesOverFromThePlaceholderComputationInTheFirstSuperstep() {
    MasterGlobalCommHandler giraph = mock();
    when(giraph.getReduced(TotalsMaster.REDUCER)).thenReturn(GraphCounts.of(ReadCounts.NOTHING));
    CentralizedServiceMaster<?, ?, ?> service = mock();
    when(service.getGlobalCommHandler()).thenReturn(giraph);
    SuperstepClasses classes = mock();
    conf.setMasterComputeClass(TrianglesMaster.class);
    MasterCompute master = new ImmutableClassesGiraphConfiguration<>(conf).createMasterCompute();
    master.setMasterService(service);
    master.setSuperstepClasses(classes);
    master.setGraphState(new GraphState(0, 0, 0, null));

    master.compute();
    verify(classes).setComputationClass(GraphLoading.DropRepeats.class);
    verify(classes).setOutgoingMessageClasses(any(Messages.class));
  }

  @Test
  void aJobWithoutOutputIsToldTheOptions() {
    conf.unset(FileOutputFormat.OUTDIR);

    assertThatThrownBy(() -> planOf(ComponentsMaster.class)).hasMessageContaining("-vof and -op");
  }

  @Test
  void aJobWithSomeOtherMasterIsToldTheOption() {
    assertThatThrownBy(() -> planOf(DefaultMasterCompute.class)).hasMessageContaining("-mc");
  }

  @Test
  void aPlainComputationWithAnAnalysisMasterIsToldToLeaveItOut() {
    conf.setComputationClass(HccComputation.class);

    assertThatThrownBy(() -> planOf(ComponentsMaster.class)).hasMessageContaining("Leave -mc out");
  }
}
