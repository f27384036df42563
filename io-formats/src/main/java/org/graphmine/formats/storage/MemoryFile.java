package org.graphmine.formats.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.WriteAbortedException;
import java.lang.ref.Cleaner;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NotDirectoryException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file on the heap, for edges that a program holds and for results that it wants back. It has no
 * folder.
 *
 * <p>Another JVM cannot read this heap. So serialising the file writes it to a private temporary
 * file, once, and sends the location of that. Its content must not change afterwards.
 */
public final class MemoryFile implements Location {
  private static final long serialVersionUID = 1;
  private static final int PAGE_BYTES = 1 << 16;
  private static final Cleaner CLEANER = Cleaner.create();

  private final String name;
  private transient List<byte[]> pages = new ArrayList<>();
  private long size;
  private transient @Nullable Location copyOnDisk;

  /** An empty file. */
  public MemoryFile(String name) {
    this.name = name;
  }

  public static MemoryFile copyOf(Location file) throws IOException {
    MemoryFile copy = new MemoryFile(file.name());
    try (InputStream in = file.open(0);
        OutputStream out = copy.create()) {
      in.transferTo(out);
    }
    return copy;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Location resolve(String child) {
    throw new UnsupportedOperationException("a file in memory is not a folder");
  }

  @Override
  public Location sibling(String other) {
    throw new UnsupportedOperationException("a file in memory has no parent folder");
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public boolean isFolder() {
    return false;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public List<Location> list() throws IOException {
    throw new NotDirectoryException(name);
  }

  @Override
  public InputStream open(long offset) {
    List<InputStream> rest = new ArrayList<>();
    for (long at = offset; at < size; ) {
      int start = (int) (at % PAGE_BYTES);
      int length = (int) Math.min(PAGE_BYTES - start, size - at);
      rest.add(new ByteArrayInputStream(pages.get((int) (at / PAGE_BYTES)), start, length));
      at += length;
    }
    return new SequenceInputStream(Collections.enumeration(rest));
  }

  @Override
  public OutputStream create() {
    delete();
    return new OutputStream() {
      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        append(bytes, offset, offset + length);
      }
    };
  }

  private void append(byte[] bytes, int from, int to) {
    for (int next = from; next < to; ) {
      int used = (int) (size % PAGE_BYTES);
      if (used == 0) {
        pages.add(new byte[PAGE_BYTES]);
      }
      int count = Math.min(to - next, PAGE_BYTES - used);
      System.arraycopy(bytes, next, pages.get(pages.size() - 1), used, count);
      next += count;
      size += count;
    }
  }

  @Override
  public void createFolder() throws IOException {
    throw new FileAlreadyExistsException(name);
  }

  @Override
  public void moveTo(Location target) {
    MemoryFile other = (MemoryFile) target;
    other.pages = pages;
    other.size = size;
    delete();
  }

  @Override
  public void delete() {
    pages = new ArrayList<>();
    size = 0;
  }

  private synchronized Object writeReplace() throws ObjectStreamException {
    if (copyOnDisk == null) {
      try {
        LocalFile copy = TemporaryCopy.of(open(0));
        CLEANER.register(this, copy.path().toFile()::delete);
        copyOnDisk = copy;
      } catch (IOException e) {
        throw new WriteAbortedException(name + " could not be copied to a temporary file", e);
      }
    }
    return copyOnDisk;
  }
}
