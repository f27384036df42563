package org.graphmine.formats.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * A local file that acts as if a volume were mounted on a folder: that folder cannot be renamed,
 * and no rename leads into it or out of it.
 *
 * @param moveFails whether some other rename to a path fails too
 */
record VolumeFile(LocalFile file, Path mountPoint, Predicate<Path> moveFails) implements Location {
  @Override
  public void moveTo(Location target) throws IOException {
    LocalFile other = ((VolumeFile) target).file;
    if (file.path().equals(mountPoint)
        || file.path().startsWith(mountPoint) != other.path().startsWith(mountPoint)
        || moveFails.test(other.path())) {
      throw new IOException("Device or resource busy");
    }
    file.moveTo(other);
  }

  @Override
  public Location resolve(String child) {
    return new VolumeFile(file.resolve(child), mountPoint, moveFails);
  }

  @Override
  public Location sibling(String name) {
    return new VolumeFile(file.sibling(name), mountPoint, moveFails);
  }

  @Override
  public List<Location> list() throws IOException {
    return file.list().stream().map(child -> resolve(child.name())).toList();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public boolean exists() {
    return file.exists();
  }

  @Override
  public boolean isFolder() {
    return file.isFolder();
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return file.open(offset);
  }

  @Override
  public OutputStream create() throws IOException {
    return file.create();
  }

  @Override
  public void createFolder() throws IOException {
    file.createFolder();
  }

  @Override
  public void delete() throws IOException {
    file.delete();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
