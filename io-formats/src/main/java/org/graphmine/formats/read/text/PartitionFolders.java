package org.graphmine.formats.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.BadInputException;

/** The folders into which Spark and Hive divide a table, with names such as {@code year=2024}. */
final class PartitionFolders {
  private static final String NULL = "__HIVE_DEFAULT_PARTITION__";

  private PartitionFolders() {}

  /** The columns that hold for a folder, given those of its parent. */
  static Map<String, String> columns(Map<String, String> parent, String folder) {
    int equals = folder.indexOf('=');
    if (equals <= 0) {
      return parent;
    }
    Map<String, String> columns = new LinkedHashMap<>(parent);
    String value = folder.substring(equals + 1);
    columns.put(unescape(folder.substring(0, equals)), value.equals(NULL) ? "" : unescape(value));
    return columns;
  }

  /** Refuses a table whose log says which of its files are current. */
  static void checkNoLog(String label, List<String> names) {
    if (names.contains("_delta_log") || names.contains(".hoodie")) {
      throw new BadInputException(
          label
              + ": is a Delta Lake or Hudi table, whose files include deleted rows. Write it as"
              + " plain Parquet.");
    }
  }

  /** As in a URL, except that + and a stray % stand for themselves. */
  private static String unescape(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
