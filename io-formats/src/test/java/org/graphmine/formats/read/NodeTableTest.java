package org.graphmine.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphmine.formats.read.InputFixtures.notes;
import static org.graphmine.formats.read.InputFixtures.plan;
import static org.graphmine.formats.read.InputFixtures.records;

import java.io.IOException;
import java.nio.file.Path;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeTableTest {
  private final InputFixtures inputs;

  NodeTableTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  /** A slash in a table ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g [Nodes].csv   | Id,Label/1,ann/3,bob                   | g [Edges].csv | Source,Target,Id/1,2,0
          people.csv      | name,personId:ID,:LABEL/ann,1,P/bob,3,P | knows.csv     | :START_ID,:END_ID,:TYPE/1,2,K
          table1.csv      | label;id/ann;1/bob;3                   | table2.csv    | from;to/1;2
          nodes.txt       | 1/3                                    | edges.txt     | 1 2
          vertices/part-0 | id,age/1,30/3,40                       | edges/part-0  | src,dst/1,2
          """)
  void aNodeTableBesideTheEdgesAddsItsVertices(
      String nodeFile, String nodeRows, String edgeFile, String edgeRows) throws IOException {
    String nodes = nodeRows.replace('/', '\n');
    String edges = edgeRows.replace('/', '\n');
    inputs.file("g/" + nodeFile, nodes);
    inputs.file("g/" + edgeFile, edges);
    assertThat(records(inputs.at("g"))).containsExactly("1", "3", "1>2");
    assertThat(notes(plan(inputs.at("g")))).contains("vertices were also read from g/" + nodeFile);
    NamedLocation zip = inputs.file("g.zip", InputFixtures.zip(nodeFile, nodes, edgeFile, edges));
    assertThat(records(zip)).containsExactly("1", "3", "1>2");
  }

  @Test
  void edgesInAFileNamedForNodesStayEdges() throws IOException {
    inputs.file("g/new-nodes.txt", "1 2\n");
    inputs.file("g/old.txt", "2 3\n");
    assertThat(records(inputs.at("g"))).containsExactly("1>2", "2>3");
  }

  @Test
  void aNodeTableWhoseIdsTheEdgesDoNotUseIsRefused() throws IOException {
    inputs.file("g/nodes.csv", "id,label\n1,ann\n2,bob\n");
    inputs.file("g/edges.csv", "source,target\nann,bob\n");
    assertThatThrownBy(() -> plan(inputs.at("g"))).hasMessageContaining("none of its ids");
  }

  @Test
  void anArchiveOfTwoGraphsIsRefused() throws IOException {
    NamedLocation zip = inputs.file("g.zip", InputFixtures.zip("a.txt", "1 2", "b.txt", "3 4"));
    assertThatThrownBy(() -> plan(zip)).hasMessageStartingWith("g.zip: contains several files");
  }
}
