package org.graphmine.engine.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.cluster.Cluster;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.graphmine.formats.storage.NamedLocation;

/**
 * Resolves the paths that a user gives. A path without a scheme is local, even in a cluster run.
 */
public final class PathResolver {
  private static final Pattern SCHEME =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+://.*|file:/.*|hdfs:/.*");

  private PathResolver() {}

  /** The file or folder at a path, which need not exist. */
  public static NamedLocation find(String path, RunOptions options) {
    Optional<Path> local = onThisMachine(path);
    if (local.isPresent()) {
      return new NamedLocation(LocalFile.of(local.get()), path);
    }
    if (options.cluster().isEmpty()) {
      throw new BadInputException(
          path
              + ": is not on this machine. Download it, or name its Hadoop cluster with"
              + " --cluster.");
    }
    return new NamedLocation(Cluster.of(options).locate(path), path);
  }

  /** The path, unless its scheme names a file system of Hadoop's. */
  public static Optional<Path> onThisMachine(String path) {
    if (!SCHEME.matcher(path).matches()) {
      return Optional.of(Path.of(path));
    }
    return path.startsWith("file:")
        ? Optional.of(Path.of(path.replaceFirst("file:(//)?", "")))
        : Optional.empty();
  }

  /** Prepares the result folder at a path. */
  public static PendingResult result(String path, boolean overwrite, RunOptions options) {
    Location location = find(path, options).location();
    return location instanceof HadoopFile remote
        ? PendingResult.at(remote.parent(), remote, path, overwrite)
        : PendingResult.at(((LocalFile) location).path(), path, overwrite);
  }
}
