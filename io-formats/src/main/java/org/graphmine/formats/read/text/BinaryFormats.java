package org.graphmine.formats.read.text;

import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;

/** Recognises binary files by their first bytes, given as one character for each byte. */
final class BinaryFormats {
  private static final String ZIP_MEMBER = "PK\003\004";

  /** Where the name of a zip file's first member starts. */
  private static final int MEMBER_NAME_AT = 30;

  private BinaryFormats() {}

  /** A text may start with PAR1 too, which is the name of a gene. */
  static boolean isParquet(String magic) {
    return magic.startsWith("PAR1\025")
        || ((magic.startsWith("PAR1") || magic.startsWith("PARE")) && isBinary(magic));
  }

  /** Whether a zip file starts with a part of an Office document, such as a workbook. */
  static boolean startsOfficeDocument(String magic) {
    return magic.startsWith(ZIP_MEMBER)
        && Stream.of("[Content_Types].xml", "_rels/", "docProps/", "xl/")
            .anyMatch(name -> magic.startsWith(name, MEMBER_NAME_AT));
  }

  static boolean hasOfficeParts(List<String> members) {
    return members.contains("[Content_Types].xml") || members.contains("xl/workbook.xml");
  }

  /** Refuses the spreadsheets that cannot be read, by name. */
  static void checkNotOtherSpreadsheet(String label, String magic) {
    if (magic.startsWith("\320\317\021\340")) {
      throw new BadInputException(
          label
              + ": is an old Excel workbook (.xls), a workbook with a password, or another old"
              + " Office document. Save the sheet as .xlsx without a password, or as CSV.");
    }
    if (magic.startsWith(ZIP_MEMBER) && magic.startsWith("mimetype", MEMBER_NAME_AT)) {
      throw openDocument(label);
    }
  }

  static BadInputException openDocument(String label) {
    return new BadInputException(
        label
            + ": is an OpenDocument workbook (.ods) or another office document. Save the sheet as"
            + " .xlsx or CSV.");
  }

  /** Needs many control characters: a single one is an error in its line only. */
  static boolean isBinary(String magic) {
    long controls = magic.chars().filter(c -> c < '\t' || (c > '\r' && c < '\032')).count();
    return (controls > 2 && 50 * controls > magic.length()) || magic.startsWith("%PDF-");
  }
}
