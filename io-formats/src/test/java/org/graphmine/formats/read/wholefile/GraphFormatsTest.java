package org.graphmine.formats.read.wholefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.ReadCounts;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.NamedLocation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In the tables, {@code ~} is a line break, and a backquote a double quote. A graph is written as
 * its vertices and then its arcs, with each weight other than 1 and each time other than 0.
 */
class GraphFormatsTest {
  private final InputFixtures inputs;

  GraphFormatsTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          g | | digraph { a -> {b c} -> d; e, f -> a } | a b c d e f a>b a>c b>d c>d e>a f>a |
          g | | digraph { subgraph s {a {b}} subgraph s {c} -> d } | a b c d a>d b>d c>d |
          g | | // c~#line~digraph~{ x = y; `a\\~b` -> <c> -> -.5 [][k] } | ab c -.5 ab>c c>-.5 |
          g | | digraph { a [label=A] a -> b [dir=back] } | a b a>b | 'dir'
          g | weighted | digraph { {edge [weight=2] a->b} b->c } | a b c a>b:2.0 b>c | default of 1
          g | weighted | strict graph { a--b [weight=2] b--a [weight=3] a--b } | a b a>b:3.0 |
          g | weighted | graph { 0 -- 1 [weight=1e-05] } | 0 1 0>1:1.0E-5 |
          g | | *Vertices 1~1 `Al `B` C` 0.0 0.0 ellipse `x` | Al "B" C |
          g.adjlist | | dl~a dl | dl a>dl |
          g | timed | digraph { a->b [date=`1970-01-02`] } | a b a>b@86400 | 'date'
          g | | *Vertices 2~*Matrix :1 `kin`~0e+00 1~-0 0~*Arcs :2 `trade`~2 1 | 1 2 1>2 2>1 | 'kin', 'trade'
          g | weighted | *Vertices 2~*Arcs~1 2 3~*Edges~2 1 | 1 2 1>2:3.0 2>1 1>2 | two arcs
          g | timed | *Vertices 2~*Arcs~1 2 [5-9,12] | 1 2 1>2@5 | first interval
          g | | graph [ node [ ID 1 ] edge [ source 1 target 1 weight NAN ] ] | 1 1>1 |
          g | | <graphml><graph><node id='n'><data key='name'>x</data></node></graph></graphml> | n | --labels
          g | labels | <graphml><graph><node id='n'/></graph></graphml> | n | no name or label
          g | | <graphml><graph><node id='a'><graph edgedefault='undirected'><node id='b'/><edge source='a' target='b'/></graph></node><edge source='b' target='b'/></graph></graphml> | a b a>b b>a b>b | flattened
          g | weighted | <graphml><key id='i' attr.name='weight'><default>1</default></key><key id='f' attr.name='weight'><default>1</default></key><graph><node id='a'/><edge source='a' target='a'><data key='i'>9</data></edge></graph></graphml> | a a>a:9.0 |
          g | timed | <gexf><graph mode='dynamic'><node id='a'/><edge source='a' target='a'><spells><spell start='10'/><spell start='9'/></spells></edge><edge source='a' target='a' timestamps='&lt;[4.0, 5.0]>'/></graph></gexf> | a a>a@9 a>a@4 | dynamic
          g | | {`nodes`: [{`id`: `x`}, {`id`: `y`}], `links`: [{`source`: 1, `target`: 0}]} | x y y>x | positions
          g | | {`nodes`: [{`id`: 1}, {`id`: 0}], `links`: [{`source`: 1, `target`: 0}]} | 1 0 1>0 | as ids
          g | | {`nodes`: [{`name`: `x`}, {`name`: `x`}], `links`: [{`source`: 1, `target`: 0}]} | 0 1 1>0 | repeated
          g | | {`links`: [{`source`: [0, 1], `target`: {`id`: `b`}}]} | (0, 1) b (0, 1)>b | --undirected
          g | | {`elements`: [{`data`: {`source`: `a`, `target`: `a`}}, {`data`: {`id`: `a`}}]} | a a>a |
          g.sif | | a pp b c~d~c pd a | a b c d a>b a>c c>a | 'pp', 'pd'
          g.sif | | a b\tbinds to\tc | a b c a b>c |
          g.sif | | 7 1 8~8 -1 9 | 7 8 9 7>8 8>9 | '1', '-1'
          g.sif | | 7 1 8~8 1 9 | 7>1 8>1 |
          g.sif | | a b 0.5~b c 2 | a>b b>c |
          g.sif | | source kind target~a pp b | a>b |
          g | | dl ua~ua aa | dl>ua ua>aa |
          g | | graph theory {'weight': 1}~theory x {} | graph>theory theory>x |
          g | | # 1~1 2~1 3~# 2~2 3 | 1>2 1>3 2>3 |
          g | | # ann~ann 2~# bob~bob 3 | ann>2 bob>3 |
          g | | 1 2~2 3~3 1~#~1 3 | 1>2 2>3 3>1 1>3 |
          """)
  void aFileGivesItsGraphAndANoteOnWhatWasDecided(
      String name, @Nullable String option, String text, String graph, @Nullable String note)
      throws IOException {
    InputPlan plan = plan(name, option, text);
    List<String> records = new ArrayList<>();
    ReadCounts counts = plan.forEachRecord(record -> records.add(describe(record)));
    assertThat(String.join(" ", records)).isEqualTo(graph);
    if (note != null) {
      Summary summary = new Summary();
      plan.describe(counts, 0, 0, OptionalLong.of(0), summary);
      assertThat(InputStatistics.find(summary).orElseThrow().notes())
          .anyMatch(found -> found.contains(note));
    }
  }

  private static String describe(EdgeCursor record) {
    if (!record.isArc()) {
      return record.source().toString();
    }
    return record.source()
        + ">"
        + record.target()
        + (record.weight() == 1 ? "" : ":" + record.weight())
        + (record.time() == 0 ? "" : "@" + record.time());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          g | | # a~b 1~c 3~# b~c 2 | 2 | LGL
          g | | # a~b~c~# b~c | 2 | LGL
          g.lgl | | # 1~2 5~3 5 | 2 | LGL
          g | | 1 Ann Lee~2 Bob~#~1 2 knows | 1 | TGF
          g.tgf | | 1 1~2 2~#~1 2 | 1 | TGF
          g | | dl n=2 format=edgelist1~data:~1 2 | 1 | DL
          g | | DL~N=2~DATA:~0 1~1 0 | 1 | DL
          g.adjlist | | 0 1~1 {}~1 0 | 1 | multiline
          g.gml | | Creator by hand~graph [ ] | 2 | GML
          g.json | | // saved~{`links`: []} | 1 | not valid JSON
          g | | nodedef>name VARCHAR~a | 1 | GDF
          g | | a 2~b {}~c {'weight': 2}~b 0 | 1 | multiline
          g | | {`nodes`: [{`id`: 1}], `adjacency`: [[]]} | 1 | no list
          g | | [{`source`: 1, `target`: 2}] | 1 | JSON
          g | | {`nodes`: [{`id`: `a`}], `links`: [~{`source`: `a`, `target`: `b`}]} | 2 | 'b' is not among
          g | | digraph {~a -> host.example } | 2 | double quotes
          g | | digraph {~a -> b-1 } | 2 | double quotes
          g | | digraph { a }~digraph { b } | 2 | more follows
          g | | digraph {~`a -> b~} | 2 | not closed
          g | weighted | digraph { a -> b [cost=2] } | 1 | --weight 'cost'
          g | weighted | <gexf><graph><edge source='a' target='a'>~<attvalue for='weight' value='1'/><attvalue for='weight' value='2'/></edge></graph></gexf> | 2 | changes over time
          g | | <graphml><graph>~<hyperedge/></graph></graphml> | 2 | hyperedge
          g | | <graphml><graph/>~<graph/></graphml> | 2 | second graph
          g | | <graphml>~<graph edgedefault='both'/></graphml> | 2 | 'both'
          g | | *Network a~*Vertices 1~*Network b | 3 | one network
          g.sif | | a pp b~a pp | 2 | two fields
          g.sif | | a pp b~`c d` pp a | 2 | Put tabs
          """)
  void aRefusalNamesTheLineAndTheCause(
      String name, @Nullable String option, String text, int line, String cause) {
    assertThatThrownBy(() -> plan(name, option, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(name + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "graph [ | x [",
        "digraph { | {",
        "<graphml><graph> | <x>",
        "<gexf> | <x>",
        "{`a`: | ["
      })
  void deepNestingIsRefused(String start, String level) {
    assertThatThrownBy(() -> plan("g", null, start + level.repeat(2000)))
        .hasMessageContaining("limit of 256 levels");
  }

  @Test
  void theProductOfTwoLargeGroupsIsRefusedBeforeItIsBuilt() {
    String group =
        IntStream.range(0, 4000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "{", "}"));
    assertThatThrownBy(() -> plan("g", null, "digraph {" + group + "->" + group + "}"))
        .hasMessageContaining("limit of 10 million");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf"})
  void neitherAnExternalEntityNorAnExternalDtdIsRead(String root) throws IOException {
    URI text = Files.writeString(inputs.folder().resolve("text"), "private").toUri();
    URI dtd = Files.writeString(inputs.folder().resolve("dtd"), "<!ENTITY e 'private'>").toUri();
    String body =
        "<%1$s><graph><node id='a'><data key='name'>&e;</data></node></graph></%1$s>"
            .formatted(root);
    for (String type :
        List.of(
            "[<!ENTITY e SYSTEM '" + text + "'>]",
            "SYSTEM '" + dtd + "'",
            "[<!ENTITY % p SYSTEM '" + dtd + "'> %p;]")) {
      NamedLocation file = inputs.file("g", "<!DOCTYPE " + root + " " + type + ">" + body);
      assertThatThrownBy(() -> InputFixtures.plan(file))
          .hasMessageContaining("Entities are not expanded")
          .hasMessageNotContaining("private");
    }
  }

  @Test
  void compressedXmlIsRefusedForItsRealFault() throws IOException {
    String nodes =
        IntStream.range(0, 9000)
            .mapToObj("<node id='%d'/>\n"::formatted)
            .collect(Collectors.joining());
    byte[] whole = InputFixtures.gzip("<graphml><graph>" + nodes + "</graph></graphml>");
    NamedLocation file = inputs.file("g", Arrays.copyOf(whole, whole.length - 100));
    assertThatThrownBy(() -> InputFixtures.plan(file)).hasMessageContaining("truncated or damaged");

    inputs.file("g", whole);
    try (RandomAccessFile sparse =
        new RandomAccessFile(inputs.folder().resolve("g").toFile(), "rw")) {
      sparse.setLength((256 << 20) + 1);
    }
    assertThatThrownBy(() -> InputFixtures.plan(inputs.at("g")))
        .hasMessageContaining("256 MiB if it is compressed");
  }

  private InputPlan plan(String name, @Nullable String option, String text) throws IOException {
    return InputPlan.of(
        List.of(inputs.file(name, text.replace('~', '\n').replace('`', '"'))),
        new ReadOptions()
            .weighted("weighted".equals(option))
            .timed("timed".equals(option))
            .labels("labels".equals(option)));
  }
}
