package org.graphmine.formats.storage;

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

/**
 * A location on one of Hadoop's file systems, such as HDFS.
 *
 * <p>It carries no configuration, so that it stays small. Hadoop keeps one client for each file
 * system and user, made from the first configuration that asks for it: on a cluster that is the
 * job's, and in a client the one given to {@link #of}.
 */
public record HadoopFile(URI uri) implements Location {
  /** The location of a path as Hadoop reads it: without a scheme, on the default file system. */
  public static Location of(String path, Configuration conf) throws IOException {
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
    return FileSystem.get(uri, Defaults.CONFIGURATION);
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
  public List<Location> list() throws IOException {
    return Arrays.stream(fileSystem().listStatus(path()))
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
