package org.graphmine.formats.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputFixtures;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.parse.RowSplitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table is read on evidence, or refused with advice that gives the right graph. */
class TableEvidenceTest {
  private static final String OPTION =
      "--(?:(?:source|target|weight|time|format) \\w+(?:\\.\\w+)*|separator '.'|[a-z-]+)";
  private static final Pattern ADVICE = Pattern.compile(OPTION + "(?: " + OPTION + ")*");

  private final InputFixtures inputs;

  TableEvidenceTest(@TempDir Path folder) {
    inputs = new InputFixtures(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          "","V1","V2"¶"1","p","q"¶"4","q","r" § - § p>q q>r
          "from" "to"¶"2" 7 8¶"5" 8 9 § - § 7>8 8>9
          ,0,1¶3,7,8¶9,8,6 § - § 7>8 8>6
          _c0,_c1,_c2¶p,q,2¶q,r,3¶r,p,9 § --weighted § p>q*2.0 q>r*3.0 r>p*9.0
          | from | to |¶|:---|---:|¶| p | q |¶| q | r | § - § p>q q>r
          src,dst¶---,---¶7,8 § - § 7>8
          source,target,weight¶0,1,1¶1,0,1¶0,0,0 § - § 0>1 1>0 0>0
          0 1 1¶1 0 1¶0 0 1¶1 1 1 § - § 0>1 1>0 0>0 1>1
          Pair,,Result¶bait,prey,score¶7,8,1.5¶8,9,2 § - § 7>8 8>9
          drug1,drug2¶p,q¶q,r § - § p>q q>r
          creationDate|Forum.id|Person.id¶2012-01-01|7|8 § - § 7>8
          `#ID\tInteractor A\tInteractor B\tScore¶50\t7\t8\t-¶51\t8\t9\t-` § - § 7>8 8>9
          `# t i j¶20 7 8¶40 8 9` § - § 7>8 8>9
          `# Graph A B¶7 8 1¶8 9 2` § - § 7>8 8>9
          interaction_id,bait,prey¶1,7,8¶2,8,9 § - § 7>8 8>9
          emp_no,dept_no,from_date,to_date¶7,d1,1990-01-02,1999-03-04 § - § 7>d1
          user,friend,x,y¶7,8,1,2 § - § 7>8
          bait,prey,score1,score2¶p,q,1,2 § - § p>q
          Quelle;Ziel;Gewicht¶p;q;1,5 § --weighted § p>q*1.5
          source,target,,¶p,q,,total¶q,r,, § - § p>q q>r
          ('p, jr', "q's", {'weight': 2}) § --weighted § p, jr>q's*2.0
          ((7,8),3)¶((8,9),4) § --weighted § 7>8*3.0 8>9*4.0
          ((0,0),(0,1)) § - § (0,0)>(0,1)
          (0,0)\t(0,1) § - § (0,0)>(0,1)
          f(x),g(y) § - § f(x)>g(y)
          [7,8]¶[8,9] § --format edges § 7>8 8>9
          7::8::fine: see it, now::5 § - § 7>8
          std::map std::tree § - § std::map>std::tree
          "from","to"¶"p",NA¶NA,"q"¶NA,NA¶"NA","p" § - § p q NA>p
          "from" "to"¶7 NA¶7 8 § - § 7 7>8
          source,target,weight¶p,q,NA § - § p>q
          source,target,date¶p,q,25570¶q,r,25570.5 § --timed § p>q@86400 q>r@129600
          source,target,time¶p,q,25570 § --timed § p>q@25570
          source,target,date¶p,q,19700102 § --timed § p>q@86400
          1000000000 7 8 2 § --source 2 --target 3 --timed --weighted § 7>8*2.0@1000000000
          1 2 5¶2 3 4¶3 4 6¶4 5 1 § - § 1>2 2>3 3>4 4>5
          p,q,likes¶q,r,likes¶r,p,knows § - § p>q q>r r>p
          """)
  void evidenceGivesTheEnds(String text, String options, String records) throws IOException {
    assertThat(ReadTable.of(inputs, text, options).joinedRecords()).isEqualTo(records);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          71 7 8¶72 8 9¶73 9 7 § - § 71 7 8 § 7>8 8>9 9>7
          2020-01-01,7,8¶2020-01-02,8,9 § - § 2020-01-01,7,8 § 7>8 8>9
          2020-01-01 10:00:00 7 8 § - § 10:00:00 § 7>8
          1400000000 7 8¶1400000020 8 9¶1400000020 7 9 § - § 1400000000 7 8 § 7>8 8>9 7>9
          V1,V2,V3¶2020-01-01,7,8¶2020-01-02,8,9 § - § 2020-01-01 § 7>8 8>9
          20 7 8¶20 8 9¶40 9 7¶60 7 9¶60 8 7¶80 9 8¶120 7 8¶140 8 9 § - § 20 7 8 § 7>8 8>9 9>7 7>9 8>7 9>8 7>8 8>9
          7 0.5 8¶8 0.25 9 § - § 7 0.5 8 § 7>8 8>9
          7 -> 8¶6 -> 9 § - § 7 -> 8 § 7>8 6>9
          7 cites 8¶8 cites 9 § - § 7 cites 8 § 7>8 8>9
          p likes q¶q knows r § - § p likes q § p>q q>r
          book,part,author¶B,one,p¶C,two,q¶one,one,p § - § book,part,author § B>p C>q one>p
          run_id,gene,partner¶1,p,q¶2,q,p § - § 1,p,q § p>q q>p
          3 2¶p q¶q r § - § 3 2 § p>q q>r
          3 2¶1 2 0.5¶2 3 1.5 § --weighted § 3 2 § 1>2*0.5 2>3*1.5
          9¶2¶0 5¶4 3 § - § 9 § 0>5 4>3
          9 9 2¶1 5¶4 3 § - § 9 9 2 § 1>5 4>3
          0,1¶p,q¶q,r § - § 0,1 § p>q q>r
          7:8¶8:9 § - § 7:8 § 7>8 8>9
          a1 a2 fusion combined_score¶p q 0 900 § --weighted § p q 0 900 § p>q*900.0
          from,to,sent¶p,q,1970-01-02 § --timed § p,q § p>q@86400
          from,to¶#p,#q § - § no edges § #p>#q
          """)
  void aRefusalShowsTheRowAndItsAdviceGivesTheGraph(
      String text, String options, String row, String records) throws IOException {
    Throwable refusal = catchThrowable(() -> ReadTable.of(inputs, text, options));

    assertThat(refusal).isInstanceOf(BadInputException.class).hasMessageContaining(row);
    String advised = options + " " + firstAdvice(String.valueOf(refusal.getMessage()));
    assertThat(ReadTable.of(inputs, text, advised).joinedRecords()).isEqualTo(records);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          20 7 8¶40 8 9¶40 7 9 § 7>8 8>9 7>9
          1 1 2¶2 2 3¶3 3 1¶4 1 3 § 1>2 2>3 3>1 1>3
          0,1¶7,8¶8,9 § 7>8 8>9
          0,1¶0,1¶1,2 § 0>1 1>2
          from,to¶#p,q¶q,r § #p>q q>r
          `#p,q¶q,r¶r,q` § #p>q q>r r>q
          from,to¶7,8.0¶8,9.0 § 7>8 8>9
          student_id,course_id¶1,2¶2,1 § L1>R2 L2>R1
          Source,Target,Type¶p,q,Ungerichtet § p>q
          """)
  void theAdviceOfANoteGivesTheGraphAndEndsTheNote(String text, String records) throws IOException {
    InputPlan plan = ReadTable.plan(inputs, text, "");
    ReadTable read = ReadTable.of(plan, Long.MAX_VALUE);
    assertThat(ReadTable.of(plan, 3).notes()).isEqualTo(read.notes());

    ReadTable advised = ReadTable.of(inputs, text, firstAdvice(read.joinedNotes()));

    assertThat(advised.joinedRecords()).isEqualTo(records);
    assertThat(advised.joinedNotes()).doesNotContain("--");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1¶0,2¶1,2",
        "1 2 3¶1 3 2¶2 3 1¶2 4 1",
        "# FromNodeId\tToNodeId¶1\t2",
        "user,friend¶1,2¶2,1",
        "userId,movieId¶1,20¶2,30",
        "1.0 2.0¶2.0 3.0",
        "007 8¶8 9"
      })
  void anOrdinaryTableGetsNoAdvice(String text) throws IOException {
    assertThat(ReadTable.of(inputs, text, "").joinedNotes()).doesNotContain("--");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          0 1 1 2¶1 0 2 1 § two rows
          0,1,2,3,4¶5,6,7,8,9 § two rows
          0 1 1¶1 0 0¶1 0 0 § --format matrix
          1,0,0,1¶0,1,1,0¶1,1,0,0 § incidence matrix. Add --format matrix
          1.0 0.0 0.0¶0.0 1.0 1.0¶1.0 1.0 0.0¶0.0 0.0 1.0¶1.0 0.0 1.0 § incidence matrix
          1 0.4 0.2¶0.4 1 0.7¶0.2 0.7 1 § --format matrix
          plant,bee,fly,moth¶rose,3,1,4¶iris,5,2,1 § --format matrix
          7\u00a08¶8\u00a09 § no-break space
          p,q,r,name¶0,1,1.5,p¶1,0,0,q¶1.5,0,0,r § Make it the first column
          (1,(2,0.5)) § itself a list
          (1,CompactBuffer(2, 3)) § itself a list
          source,target,¶Smith, J,q, § quotes
          """)
  void whatIsNoEdgeListIsRefused(String text, String cause) {
    assertThatThrownBy(() -> ReadTable.of(inputs, text, "")).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%d %d 1\n", "v%d v%d\n"})
  void countsAboveMoreRowsThanAreSampledAreNoEdge(String row) throws IOException {
    String text =
        IntStream.range(0, 900)
            .mapToObj(at -> row.formatted(1 + at / 3, 1 + at * 7 % 300))
            .collect(Collectors.joining("", "300 900\n", ""));

    assertThatThrownBy(() -> ReadTable.of(ReadTable.plan(inputs, text, ""), 1000))
        .hasMessageContainingAll("300 900", "Add --header");
    assertThat(ReadTable.of(inputs, text, "--header").records()).hasSize(900);
  }

  @Test
  void rowNumbersFromOneAreNoEnds() throws IOException {
    String text =
        IntStream.range(0, 12)
            .mapToObj(at -> "%d %d %d\n".formatted(at + 1, 1 + at % 6, 1 + (at + 1 + at / 6) % 6))
            .collect(Collectors.joining());

    assertThatThrownBy(() -> ReadTable.of(inputs, text, ""))
        .hasMessageContaining("Add --source 2 --target 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " ", "\t"})
  void tooManyColumnsAreRefusedAsSuch(String separator) {
    String row = ("1" + separator).repeat(RowSplitter.MAX_CELLS + 1) + "2\n";

    assertThatThrownBy(() -> ReadTable.of(inputs, row + row, ""))
        .hasMessageContainingAll("g:1: ", "over 65536 columns, the limit");
  }

  @Test
  void aQuotedRowOverTheLimitIsRefusedAsSuch() {
    String row = "p,q,\"" + "some text\n".repeat(30_000) + "\"\n";

    for (String header : List.of("", "source,target,text\n")) {
      assertThatThrownBy(() -> ReadTable.of(inputs, header + row, ""))
          .hasMessageContaining("256 KiB");
    }
  }

  private static String firstAdvice(String message) {
    Matcher advice = ADVICE.matcher(message);
    assertThat(advice.find()).as(message).isTrue();
    return advice.group();
  }
}
