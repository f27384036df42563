package org.graphmine.formats.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * A file or folder, and what to call it in a message.
 *
 * @param label the path as the user gave it
 */
public record NamedLocation(Location location, String label) {
  /** A path on this machine. */
  public static NamedLocation local(String path) {
    return new NamedLocation(LocalFile.of(Path.of(path)), path);
  }

  /**
   * The file itself, or a folder's files by name, without hidden ones and Hadoop's markers. Of a
   * folder that {@code generate} wrote, only the graph.
   */
  List<NamedLocation> files() throws IOException {
    if (!location.exists()) {
      throw new BadInputException(label + ": no such file or folder. Check the path.");
    }
    if (!location.isFolder()) {
      return List.of(this);
    }
    Location generated = location.resolve(PendingResult.EDGES);
    boolean isResult = generated.exists() && location.resolve(PendingResult.SUMMARY).exists();
    List<Location> children = new ArrayList<>(isResult ? List.of(generated) : location.list());
    children.sort(Comparator.comparing(Location::name));
    List<NamedLocation> files = new ArrayList<>();
    for (Location child : children) {
      if (!child.name().startsWith(".") && !child.name().startsWith("_")) {
        String childLabel = label + (label.endsWith("/") ? "" : "/") + child.name();
        files.addAll(new NamedLocation(child, childLabel).files());
      }
    }
    return files;
  }
}
