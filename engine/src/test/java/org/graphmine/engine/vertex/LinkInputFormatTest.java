package org.graphmine.engine.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.io.EdgeReader;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.giraph.AnalysisComputation;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.EdgeStorage;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.MockedJob;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.ReadCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated // JobPlan keeps only the latest plan.
class LinkInputFormatTest {
  @TempDir Path folder;
  private final WorkerGlobalCommUsage worker = mock();
  private MockedJob job;

  private record Needing(EdgeStorage edgeStorage, String name, List<String> columns)
      implements AnalysisOutput {}

  @Test
  void anArcIsGivenToBothEndsAndALoopOnce() throws Exception {
    assertThat(links("edges.txt", "a b\nc c\n", new ReadOptions(), EdgeStorage.BOTH))
        .containsExactly("a -> b", "b <- a", "c -> c");
  }

  @Test
  void aJobThatOnlySendsAlongArcsGetsEachAtItsSource() throws Exception {
    assertThat(links("edges.txt", "a b\nb c\n", new ReadOptions(), EdgeStorage.TARGET))
        .containsExactly("a -> b", "b -> c");
  }

  @Test
  void anUndirectedEdgeGoesBothWaysAtBothEndsWithItsWeight() throws Exception {
    ReadOptions options = new ReadOptions().undirected(true).weighted(true);

    assertThat(links("edges.txt", "a b 2.5\n", options, EdgeStorage.TARGET))
        .containsExactly("a <-> b 2.5", "b <-> a 2.5");
  }

  @Test
  void aLoneVertexIsGivenAsALinkWithoutDirection() throws Exception {
    assertThat(links("lists.adj", "a b\nc\n", new ReadOptions(), EdgeStorage.TARGET))
        .contains("a -> b", "c - c");
  }

  @Test
  void aClosedReaderTellsTheMasterItsCountsAndTheClientItsSplit() throws Exception {
    links("edges.txt", "1 2\n2 2\n1 2\n", new ReadOptions(), EdgeStorage.BOTH);

    ReadCounts counts = GraphCounts.readCounts(MockedJob.reduced(worker));
    assertThat(counts.arcs()).isEqualTo(3);
    assertThat(counts.loops()).isOne();
    verify(job.channel()).markRead(argThat(split -> split.index() == 0));
  }

  @Test
  void thePlanIsDecodedOnceForAllReaders() throws Exception {
    links("edges.txt", "1 2\n", new ReadOptions(), EdgeStorage.BOTH);

    assertThat(JobPlan.of(new Configuration(job.conf()))).isSameAs(JobPlan.of(job.conf()));
  }

  private List<String> links(String name, String text, ReadOptions options, EdgeStorage ends)
      throws Exception {
    Path file = Files.writeString(folder.resolve(name), text);
    job = new MockedJob(file, options, 1, new Needing(ends, "test", List.of()));
    job.conf().setComputationClass(AnalysisComputation.class);
    LinkInputFormat format = new LinkInputFormat();
    format.setConf(new ImmutableClassesGiraphConfiguration<>(job.conf()));

    EdgeReader<VertexId, Link> reader =
        format.createEdgeReader(Iterables.getOnlyElement(format.getSplits(mock(), 2)), mock());
    reader.setWorkerGlobalCommUsage(worker);
    List<String> links = new ArrayList<>();
    while (reader.nextEdge()) {
      Link link = reader.getCurrentEdge().getValue();
      links.add(
          reader.getCurrentSourceId()
              + (link.isIn() ? " <-" : " -")
              + (link.isOut() ? "> " : " ")
              + reader.getCurrentEdge().getTargetVertexId()
              + (options.weighted() ? " " + link.weight() : ""));
    }
    reader.close();
    return links;
  }
}
