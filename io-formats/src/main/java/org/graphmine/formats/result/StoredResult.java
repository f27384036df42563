package org.graphmine.formats.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;

/** Reads a result folder back. Internal. */
public final class StoredResult {
  private StoredResult() {}

  /**
   * The folder's summary.
   *
   * @throws BadInputException if the folder is no result, or one that this version cannot read
   */
  public static Summary summary(Location folder, String label) {
    try {
      Summary summary =
          find(folder)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          label
                              + ": is not a graphmine result. Name a folder that holds a"
                              + " summary.json."));
      if (summary.getLong("format_version") > PendingResult.FORMAT_VERSION) {
        throw new BadInputException(
            label + ": was written by a later graphmine. Upgrade to read it.");
      }
      return summary;
    } catch (IOException e) {
      throw IoErrors.unreadable(label, e);
    }
  }

  /** The summary, if the folder is a result. */
  static Optional<Summary> find(Location folder) throws IOException {
    Location file = folder.resolve(PendingResult.SUMMARY);
    if (!file.exists() || file.isFolder()) {
      return Optional.empty();
    }
    try (InputStream in = file.open(0)) {
      JsonNode root = new ObjectMapper().readTree(in);
      boolean isOurs = root.path("format_version").isInt() && root.path("run").has("seconds");
      return isOurs ? Optional.of((Summary) valueOf(root)) : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static Object valueOf(JsonNode node) {
    if (node.isObject()) {
      Summary section = new Summary();
      node.properties().forEach(entry -> section.put(entry.getKey(), valueOf(entry.getValue())));
      return section;
    } else if (node.isArray()) {
      return node.valueStream().map(StoredResult::valueOf).toList();
    } else if (node.isIntegralNumber()) {
      return node.longValue();
    } else if (node.isNumber()) {
      return node.doubleValue();
    }
    return node.isBoolean() ? node.booleanValue() : node.asText();
  }

  /** The files of a table, given as a result folder, a folder of part files, or one file. */
  public static List<Location> tableFiles(Location location) throws IOException {
    Location table = location;
    if (table.isFolder() && table.resolve(PendingResult.VERTICES).exists()) {
      table = table.resolve(PendingResult.VERTICES);
    }
    if (!table.isFolder()) {
      return List.of(table);
    }
    return table.list().stream()
        .filter(file -> file.name().startsWith("part-"))
        .sorted(Comparator.comparing(Location::name))
        .toList();
  }
}
