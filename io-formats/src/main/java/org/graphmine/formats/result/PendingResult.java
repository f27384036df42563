package org.graphmine.formats.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Random;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * A result folder that appears whole or not at all. Internal.
 *
 * <p>Everything that a run writes goes into one hidden folder beside the destination, so that
 * publishing is a rename, and cleaning up is one deletion. That folder is made when it is first
 * needed, so a run that is killed while it computes in memory leaves nothing behind.
 */
public final class PendingResult implements Closeable {
  public static final int FORMAT_VERSION = 1;
  public static final String SUMMARY = "summary.json";
  public static final String VERTICES = "vertices.tsv";
  public static final String EDGES = "edges.txt";
  public static final String LOG = "run.log";

  private static final String RESULT = "result";
  private static final int DELETE_ATTEMPTS = 20;

  private final @Nullable Location destination;
  private final String label;
  private final boolean overwrite;
  private final Location workspace;
  private final Location parent;
  private boolean created;
  private boolean closed;

  private PendingResult(
      Location parent, @Nullable Location destination, String label, boolean overwrite) {
    this.parent = parent;
    this.destination = destination;
    this.label = label;
    this.overwrite = overwrite;
    this.workspace = parent.resolve(".graphmine-" + Long.toHexString(new Random().nextLong()));
  }

  /**
   * Prepares a result on this machine.
   *
   * @throws BadInputException if the destination may not be replaced, or cannot be written
   */
  public static PendingResult at(Path destination, boolean overwrite) {
    return at(destination, destination.toString(), overwrite);
  }

  /** The same, with the name that messages use. */
  public static PendingResult at(Path destination, String label, boolean overwrite) {
    try {
      // Through a link, the folder that it leads to is the one to replace.
      Path real =
          Files.exists(destination)
              ? destination.toRealPath()
              : destination.toAbsolutePath().normalize();
      Path parent = Objects.requireNonNullElse(real.getParent(), real);
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      return at(LocalFile.of(parent), LocalFile.of(real), label, overwrite);
    } catch (IOException e) {
      throw unwritable(label, e);
    }
  }

  /** Prepares a result on any file system. */
  public static PendingResult at(
      Location parent, Location destination, String label, boolean overwrite) {
    PendingResult pending = new PendingResult(parent, destination, label, overwrite);
    try {
      pending.checkDestination(destination);
      // Finds out before the work whether the result can be written.
      pending.workspace.createFolder();
      pending.workspace.delete();
      return pending;
    } catch (IOException e) {
      throw unwritable(label, e);
    }
  }

  /** A workspace in the system's temporary folder, for a result that is never published. */
  public static PendingResult temporary() {
    LocalFile parent = LocalFile.of(Path.of(System.getProperty("java.io.tmpdir")));
    return new PendingResult(parent, null, parent.toString(), false);
  }

  private static BadInputException unwritable(String label, IOException fault) {
    return new BadInputException(
        "%s: cannot be written: %s. Choose another folder with -o."
            .formatted(label, IoErrors.reason(fault)),
        fault);
  }

  /** The hidden folder. Whatever else is put into it goes away with it. */
  public synchronized Location workspace() {
    if (!created && !closed) {
      try {
        createWorkspace();
        workspace.resolve(RESULT).createFolder();
      } catch (IOException e) {
        throw unwritable(label, e);
      }
      created = true;
    }
    return workspace;
  }

  /** Other users can list the temporary folder, so a workspace there is closed to them. */
  private void createWorkspace() throws IOException {
    if (destination == null
        && FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          ((LocalFile) workspace).path(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      workspace.createFolder();
    }
  }

  /** The folder that will become the result. */
  public Location folder() {
    return workspace().resolve(RESULT);
  }

  /** Writes the summary, and moves the finished folder to its destination. */
  public void publish(Summary summary) throws IOException {
    try (OutputStream out = folder().resolve(SUMMARY).create()) {
      out.write(summary.toJson().getBytes(UTF_8));
    }
    // Nothing logs in a direct run, but every result has the file.
    if (!folder().resolve(LOG).exists()) {
      folder().resolve(LOG).create().close();
    }
    Location destination = requireNonNull(this.destination, "a temporary result is not published");
    synchronized (this) {
      checkDestination(destination);
      if (destination.exists()) {
        replace(destination);
      } else {
        folder().moveTo(destination);
      }
    }
  }

  /**
   * The earlier result waits outside the workspace, where no clean-up after a crash can reach it.
   */
  private void replace(Location destination) throws IOException {
    Location earlier = parent.resolve(workspace.name() + "-replaced");
    destination.moveTo(earlier);
    try {
      folder().moveTo(destination);
    } catch (IOException e) {
      earlier.moveTo(destination);
      throw e;
    }
    earlier.delete();
  }

  private void checkDestination(Location destination) throws IOException {
    if (!destination.exists()) {
      return;
    }
    if (!destination.isFolder()) {
      throw new BadInputException(label + ": is a file. Name a folder with -o.");
    }
    if (destination.list().isEmpty()) {
      return;
    }
    if (StoredResult.find(destination).isEmpty()) {
      throw new BadInputException(
          label + ": holds files that are not a graphmine result. Choose another folder with -o.");
    }
    if (!overwrite) {
      throw new BadInputException(
          label
              + ": holds an earlier result. Add --overwrite to replace it, or choose another folder"
              + " with -o.");
    }
  }

  /**
   * Removes the workspace. It waits for a move that is under way, so a shutdown hook may call it.
   */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (int attempt = 1; ; attempt++) {
      try {
        workspace.delete();
        return;
      } catch (DirectoryNotEmptyException stillBeingWritten) {
        // At Ctrl-C, the run's own thread may add a file until its folder is gone.
        if (attempt == DELETE_ATTEMPTS) {
          throw stillBeingWritten;
        }
      }
    }
  }
}
