package org.graphmine.formats.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * A location on this machine.
 *
 * <p>Hadoop's local file system is not used, because it is slow to load, forks {@code chmod},
 * leaves checksum files behind and refuses a name with a colon.
 *
 * @param absolutePath text, since a {@link Path} cannot be serialised
 */
public record LocalFile(String absolutePath) implements Location {
  public static LocalFile of(Path path) {
    return new LocalFile(path.toAbsolutePath().toString());
  }

  public Path path() {
    return Path.of(absolutePath);
  }

  @Override
  public String name() {
    return String.valueOf(path().getFileName());
  }

  @Override
  public LocalFile resolve(String child) {
    return of(path().resolve(child));
  }

  @Override
  public LocalFile sibling(String name) {
    return of(path().resolveSibling(name));
  }

  @Override
  public boolean exists() {
    return Files.exists(path());
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path());
  }

  @Override
  public long size() throws IOException {
    return Files.size(path());
  }

  @Override
  public long modifiedMillis() throws IOException {
    return Files.getLastModifiedTime(path()).toMillis();
  }

  @Override
  public List<Location> list() throws IOException {
    List<Location> children = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path())) {
      entries.forEach(entry -> children.add(of(entry)));
    }
    return children;
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return Channels.newInputStream(FileChannel.open(path()).position(offset));
  }

  @Override
  public OutputStream create() throws IOException {
    return Files.newOutputStream(path());
  }

  @Override
  public void createFolder() throws IOException {
    Files.createDirectory(path());
  }

  @Override
  public void moveTo(Location target) throws IOException {
    Files.move(path(), ((LocalFile) target).path(), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete() throws IOException {
    if (Files.isDirectory(path(), LinkOption.NOFOLLOW_LINKS)) {
      for (Location child : list()) {
        child.delete();
      }
    }
    Files.deleteIfExists(path());
  }

  @Override
  public String toString() {
    return absolutePath;
  }
}
