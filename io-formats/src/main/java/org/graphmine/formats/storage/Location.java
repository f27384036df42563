package org.graphmine.formats.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;

/** A file or folder, wherever it is stored. It can be handed to another JVM. */
public interface Location extends Serializable {
  /** The last part of the path. */
  String name();

  Location resolve(String child);

  /** The location with a given name in the same folder. */
  Location sibling(String name);

  boolean exists() throws IOException;

  boolean isFolder() throws IOException;

  long size() throws IOException;

  /** When a file was last written, in milliseconds since 1970, or 0 if that is not recorded. */
  default long modifiedMillis() throws IOException {
    return 0;
  }

  /**
   * The files and folders that this path matches as a glob, in no particular order. On this machine
   * there are none, since the shell expands globs.
   */
  default List<Location> globMatches() throws IOException {
    return List.of();
  }

  /** The entries of a folder, in no particular order. */
  List<Location> list() throws IOException;

  /** Reads a file from a byte offset on. */
  InputStream open(long offset) throws IOException;

  /**
   * Creates or overwrites a file. Its folder must exist, so that a late writer cannot recreate a
   * deleted folder.
   */
  OutputStream create() throws IOException;

  /** Makes a new folder inside one that exists. */
  void createFolder() throws IOException;

  /** Renames in one step, replacing a file. */
  void moveTo(Location target) throws IOException;

  /** Removes a file, or a folder with its contents, if it exists. */
  void delete() throws IOException;

  /** The hosts that store the byte at an offset, where that is known. */
  default List<String> hosts(long offset) throws IOException {
    return List.of();
  }
}
