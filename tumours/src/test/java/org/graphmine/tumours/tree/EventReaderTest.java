package org.graphmine.tumours.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphmine.formats.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash stands for a line break. */
class EventReaderTest {
  @TempDir Path folder;

  private EventTable read(String text) throws IOException {
    return EventReader.read(Files.writeString(folder.resolve("e"), text.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample,A,B/s,1,0/t,1,1/u,0,0",
        "A B/s TRUE FALSE/t TRUE TRUE/u FALSE FALSE",
        ",tumor name,A,B/1,s,1,0/2,t,1,1/3,u,0,0",
        "who,A,B/1,s,1,0/2,t,1,1/3,u,0,0",
        ",A,B/s,1.0,0.0/t,1.0,1.0/u,0.0,0.0",
        "#version"
            + " 2.4/Hugo_Symbol,Variant_Classification,Tumor_Sample_Barcode/A,Nonsense,s/A,Intron,s/B,Silent,s"
            + "/Hugo_Symbol,Variant_Classification,Tumor_Sample_Barcode/B,Missense,t/A,Missense,t/C,Silent,u/,IGR,u"
      })
  void spellingsOfOneTableReadAlike(String text) throws IOException {
    EventTable table = read(text);

    assertThat(table.samples()).containsExactly("s", "t", "u");
    assertThat(table.events())
        .extracting(event -> event.name() + event.samples())
        .containsExactly("A{0, 1}", "B{1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "sample,A,A/s,1,0 | e:1: the event 'A' is repeated",
        "sample,A,root/s,1,0 | e:1: an event is called 'root'",
        "sample/s | e:1: there are no events",
        "sample,A/s,1/t,0/s,1 | e:4: the sample 's' is repeated from line 2",
        "sample,A/s,1/t,2 | e:3: '2' in column 'A' is not 0 or 1",
        "sample,A/s,1/t,NA | e:3: 'NA' in column 'A' is not 0 or 1",
        ",A,B/1,2,0/2,1,1 | e:2: '2' in column 'A' is not 0 or 1",
        "sample,A/s,1/,1 | e:3: the sample has no name",
        "Hugo_Symbol,s,t/A,1,0 | e:1: a MAF needs the column Tumor_Sample_Barcode",
        "Hugo_Symbol,Tumor_Sample_Barcode/A,s/root,s | e:3: an event is called 'root'",
        "Hugo_Symbol,Tumor_Sample_Barcode/A,s/B, | e:3: the Tumor_Sample_Barcode is missing"
      })
  void aFaultNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
