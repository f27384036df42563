package org.graphmine.formats.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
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
 * <p>Everything that a run writes goes into one hidden folder, so that publishing takes only
 * renames, and cleaning up is one deletion. That folder lies beside the {@link Destination}, or
 * inside one that is filled in place. It is made when it is first needed, so a run that is killed
 * while it computes in memory leaves nothing behind.
 */
public final class PendingResult implements Closeable {
  public static final int FORMAT_VERSION = 1;
  public static final String SUMMARY = "summary.json";
  public static final String VERTICES = "vertices.tsv";
  public static final String EDGES = "edges.txt";
  public static final String LOG = "run.log";

  private static final String RESULT = "result";
  private static final int DELETE_ATTEMPTS = 20;

  private final @Nullable Destination destination;
  private final String label;
  private final boolean inPlace;
  private final Location workspace;
  private boolean created;
  private boolean closed;
  private boolean published;
  private boolean keptInWorkspace;

  private PendingResult(
      Location workspace, @Nullable Destination destination, String label, boolean inPlace) {
    this.workspace = workspace;
    this.destination = destination;
    this.label = label;
    this.inPlace = inPlace;
  }

  private static String newWorkspaceName() {
    return Destination.HIDDEN_PREFIX + Long.toHexString(new Random().nextLong());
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
    if (Files.isSymbolicLink(destination) && !Files.exists(destination)) {
      throw new BadInputException(
          label + ": is a link that leads nowhere. Choose another folder with -o.");
    }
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
    Destination target = new Destination(destination, label, overwrite);
    String name = newWorkspaceName();
    try {
      target.check();
      boolean inPlace = destination.exists() && !target.canBeReplacedFrom(parent.resolve(name));
      Location workspace = (inPlace ? destination : parent).resolve(name);
      rehearse(workspace, inPlace ? RESULT : destination.name());
      return new PendingResult(workspace, target, label, inPlace);
    } catch (IOException e) {
      throw unwritable(label, e);
    }
  }

  /** Finds out before the work whether a folder can be made here, and be given a name. */
  private static void rehearse(Location workspace, String name) throws IOException {
    workspace.createFolder();
    try {
      Location probe = workspace.resolve(workspace.name());
      probe.createFolder();
      probe.moveTo(workspace.resolve(name));
    } finally {
      workspace.delete();
    }
  }

  /** A workspace in the system's temporary folder, for a result that is never published. */
  public static PendingResult temporary() {
    LocalFile parent = LocalFile.of(Path.of(System.getProperty("java.io.tmpdir")));
    return new PendingResult(parent.resolve(newWorkspaceName()), null, parent.toString(), false);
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
        if (destination != null && !inPlace) {
          // Now, so that the files get the group that the destination would give them.
          destination.copyAccessTo(workspace.resolve(RESULT));
        }
      } catch (IOException e) {
        throw unwritable(label, e);
      }
      created = true;
    }
    return workspace;
  }

  /** Closed to other users, since the folder around it may be more open than the result. */
  private void createWorkspace() throws IOException {
    if (workspace instanceof LocalFile local
        && FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          local.path(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      workspace.createFolder();
    }
  }

  /** The folder that will become the result. */
  public Location folder() {
    return workspace().resolve(RESULT);
  }

  /**
   * Writes the summary, and moves the finished folder to its destination.
   *
   * @throws ResultKeptException if only the move fails
   */
  public void publish(Summary summary) throws IOException {
    try (OutputStream out = folder().resolve(SUMMARY).create()) {
      out.write(summary.toJson().getBytes(UTF_8));
    }
    // Nothing logs in a direct run, but every result has the file.
    if (!folder().resolve(LOG).exists()) {
      folder().resolve(LOG).create().close();
    }
    Destination destination =
        requireNonNull(this.destination, "a temporary result is not published");
    synchronized (this) {
      if (closed) {
        throw new InterruptedIOException("the run was stopped");
      }
      try {
        destination.receive(folder(), earlier(), inPlace);
        published = true;
      } catch (IOException e) {
        throw keep(label + ": " + IoErrors.reason(e) + ".", e);
      } catch (BadInputException e) {
        throw keep(label + " has changed since the run began, and may not be replaced.", e);
      }
    }
  }

  /**
   * The earlier result waits outside the workspace, where no clean-up after a crash can reach it.
   */
  private Location earlier() {
    return workspace.sibling(workspace.name() + "-replaced");
  }

  /** Saves the finished folder from the clean-up, under a visible name if it can be given one. */
  private ResultKeptException keep(String reason, Exception cause) {
    Location kept =
        workspace.sibling(workspace.name().replace(Destination.HIDDEN_PREFIX, "graphmine-result-"));
    try {
      folder().moveTo(kept);
    } catch (IOException e) {
      cause.addSuppressed(e);
      kept = folder();
      keptInWorkspace = true;
    }
    return new ResultKeptException(
        "the result could not be put in place. %s The result is kept in %s".formatted(reason, kept),
        cause);
  }

  /**
   * Removes the workspace. It waits for a move that is under way, so a shutdown hook may call it.
   */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (!keptInWorkspace) {
      deleteWorkspace();
    }
    if (published) {
      earlier().delete();
    }
  }

  private void deleteWorkspace() throws IOException {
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
