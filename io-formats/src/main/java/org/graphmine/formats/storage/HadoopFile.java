package org.graphmine.formats.storage;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.graphmine.formats.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A location on one of Hadoop's file systems, such as HDFS.
 *
 * <p>It carries no configuration, so that it stays small. Hadoop keeps one client for each file
 * system and user, made from the first configuration that asks for it: in a client the one given to
 * {@link #of}, and in a task the one given to {@link #useConfiguration}.
 */
public record HadoopFile(URI uri) implements Location {
  private static volatile @Nullable Configuration jobConfiguration;

  /**
   * Makes this JVM open file systems with a job's configuration. Only that knows the nameservices
   * and the connectors' settings of the client's configuration folder.
   */
  public static void useConfiguration(Configuration conf) {
    jobConfiguration = conf;
  }

  /**
   * Checks that the class path has a file system for a path's scheme. It contacts no service.
   *
   * @throws BadInputException if it has none
   */
  public static void checkConnector(String path, Configuration conf) {
    String scheme = new Path(path).toUri().getScheme();
    if (scheme == null) {
      return;
    }
    try {
      FileSystem.getFileSystemClass(scheme, conf);
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      // Hadoop's defaults name the classes of some connectors, and it then throws RuntimeException.
      throw new BadInputException(
          "%s: there is no connector for '%s' (%s). Name its jars in GRAPHMINE_CLASSPATH, or correct the scheme."
              .formatted(path, scheme, Throwables.getRootCause(e).getMessage()),
          e);
    }
  }

  /** The location of a path as Hadoop reads it: without a scheme, on the default file system. */
  public static Location of(String path, Configuration conf) throws IOException {
    checkConnector(path, conf);
    Path given = new Path(path);
    URI uri = given.getFileSystem(conf).makeQualified(given).toUri();
    return "file".equals(uri.getScheme()) ? new LocalFile(uri.getPath()) : new HadoopFile(uri);
  }

  public Path path() {
    return new Path(uri);
  }

  public HadoopFile parent() {
    return path().isRoot() ? this : new HadoopFile(path().getParent().toUri());
  }

  /** Makes a folder that only its owner can enter, unless it exists. */
  public void createPrivateFolder() throws IOException {
    if (!exists()) {
      createFolder();
      fileSystem().setPermission(path(), new FsPermission("700"));
    }
  }

  private FileSystem fileSystem() throws IOException {
    Configuration conf = jobConfiguration;
    return FileSystem.get(uri, conf != null ? conf : Defaults.CONFIGURATION);
  }

  private static final class Defaults {
    static final Configuration CONFIGURATION = new Configuration();
  }

  @Override
  public String name() {
    return path().getName();
  }

  @Override
  public HadoopFile sibling(String name) {
    return parent().resolve(name);
  }

  @Override
  public HadoopFile resolve(String child) {
    return new HadoopFile(new Path(path(), child).toUri());
  }

  @Override
  public boolean exists() throws IOException {
    return fileSystem().exists(path());
  }

  @Override
  public boolean isFolder() throws IOException {
    return exists() && fileSystem().getFileStatus(path()).isDirectory();
  }

  @Override
  public long size() throws IOException {
    return fileSystem().getFileStatus(path()).getLen();
  }

  @Override
  public long modifiedMillis() throws IOException {
    return fileSystem().getFileStatus(path()).getModificationTime();
  }

  @Override
  public List<Location> globMatches() throws IOException {
    FileStatus[] matches = fileSystem().globStatus(path());
    return matches == null ? List.of() : locations(matches);
  }

  @Override
  public List<Location> list() throws IOException {
    return locations(fileSystem().listStatus(path()));
  }

  private static List<Location> locations(FileStatus[] files) {
    return Arrays.stream(files)
        .map(FileStatus::getPath)
        .<Location>map(child -> new HadoopFile(child.toUri()))
        .toList();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    FSDataInputStream in = fileSystem().open(path());
    in.seek(offset);
    return in;
  }

  @Override
  public OutputStream create() throws IOException {
    return fileSystem().createFile(path()).overwrite(true).build();
  }

  @Override
  public void createFolder() throws IOException {
    if (!fileSystem().mkdirs(path())) {
      throw new IOException("the folder " + uri + " could not be created");
    }
  }

  @Override
  public void moveTo(Location target) throws IOException {
    Path destination = ((HadoopFile) target).path();
    // Hadoop's rename does not replace a file, and would move into a folder.
    if (target.isFolder()) {
      throw new IOException(target + " already exists as a folder");
    }
    fileSystem().delete(destination, false);
    if (!fileSystem().rename(path(), destination)) {
      throw new IOException(uri + " could not be renamed to " + target);
    }
  }

  @Override
  public void delete() throws IOException {
    fileSystem().delete(path(), true);
  }

  @Override
  public List<String> hosts(long offset) throws IOException {
    BlockLocation[] blocks = fileSystem().getFileBlockLocations(path(), offset, 1);
    return blocks.length == 0 ? List.of() : List.of(blocks[0].getHosts());
  }

  @Override
  public String toString() {
    return path().toString();
  }
}
