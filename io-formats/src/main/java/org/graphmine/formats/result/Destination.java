package org.graphmine.formats.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * The path that a result is to have, and the two ways to put it there.
 *
 * <p>Normally the finished folder is renamed to it. An existing folder that a new one cannot stand
 * in for, such as a mount point, is filled <i>in place</i>: the files are moved one by one, and
 * whenever the folder has a summary it holds one whole result.
 *
 * @param label the name that messages use
 */
record Destination(Location folder, String label, boolean overwrite) {
  /** How the name of everything starts that a run keeps beside or inside its destination. */
  static final String HIDDEN_PREFIX = ".graphmine-";

  /** Holds the earlier files while a folder is filled in place, and keeps other runs out. */
  private static final String LOCK = HIDDEN_PREFIX + "replaced";

  private record Move(Location from, Location to) {}

  /**
   * Checks what is at the path now.
   *
   * @throws BadInputException if it may not be replaced
   */
  void check() throws IOException {
    if (!folder.exists()) {
      return;
    }
    if (!folder.isFolder()) {
      throw new BadInputException(label + ": is a file. Name a folder with -o.");
    }
    if (folder.resolve(LOCK).exists()) {
      throw new BadInputException(
          "%s: another run is putting its result there, or was killed while it did. Any earlier files are in %s. Empty the folder, or choose another with -o."
              .formatted(label, folder.resolve(LOCK)));
    }
    checkContents();
  }

  private void checkContents() throws IOException {
    if (contents(folder).isEmpty()) {
      return;
    }
    if (StoredResult.find(folder).isEmpty()) {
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

  /** Leaves out the workspaces of runs, and the folder with which a new ext4 volume comes. */
  private static List<Location> contents(Location folder) throws IOException {
    return folder.list().stream()
        .filter(file -> !file.name().startsWith(HIDDEN_PREFIX) && !file.name().equals("lost+found"))
        .toList();
  }

  /**
   * Whether a new folder beside the existing one can take its place. This tries it with an empty
   * one, since only a rename reveals a bind mount.
   */
  boolean canBeReplacedFrom(Location probe) throws IOException {
    if (!(folder instanceof LocalFile) || holdsMoreThanAResult()) {
      return false;
    }
    Location inside = folder.resolve(probe.name());
    try {
      probe.createFolder();
      copyAccessTo(probe);
      probe.moveTo(inside);
      return true;
    } catch (IOException cannot) {
      return false;
    } finally {
      (inside.exists() ? inside : probe).delete();
    }
  }

  private boolean holdsMoreThanAResult() throws IOException {
    return contents(folder).size() < folder.list().size();
  }

  /** Gives another folder the owner, group and mode of this one, if it exists on a Unix machine. */
  void copyAccessTo(Location other) throws IOException {
    if (!(folder instanceof LocalFile local)
        || !local.exists()
        || !local.path().getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return;
    }
    Path target = ((LocalFile) other).path();
    Map<String, Object> wanted = Files.readAttributes(local.path(), "unix:uid,gid,mode");
    // The mode is last, since a change of owner may clear its set-group-id bit.
    for (String name : List.of("uid", "gid", "mode")) {
      if (!Files.getAttribute(target, "unix:" + name).equals(wanted.get(name))) {
        Files.setAttribute(target, "unix:" + name, wanted.get(name));
      }
    }
  }

  /**
   * Puts a finished result in place. If that fails, the result and the destination are as before.
   *
   * @param earlier where an earlier result goes; the caller deletes it after success
   */
  void receive(Location result, Location earlier, boolean inPlace) throws IOException {
    check();
    if (!folder.exists()) {
      result.moveTo(folder);
    } else if (inPlace || !tryToReplace(result, earlier)) {
      fillInPlace(result, earlier);
    }
  }

  /** Returns false if the folder cannot be renamed, like one from a container's image. */
  private boolean tryToReplace(Location result, Location earlier) throws IOException {
    if (holdsMoreThanAResult()) {
      return false;
    }
    try {
      copyAccessTo(result);
      moveAll(List.of(new Move(folder, earlier), new Move(result, folder)));
      return true;
    } catch (IOException e) {
      if (earlier.exists()) {
        throw e;
      }
      return false;
    }
  }

  private void fillInPlace(Location result, Location earlier) throws IOException {
    Location lock = folder.resolve(LOCK);
    lock.createFolder();
    try {
      checkContents();
      Comparator<Location> summaryLast =
          Comparator.comparing(file -> file.name().equals(PendingResult.SUMMARY));
      Deque<Move> moves = new ArrayDeque<>();
      contents(folder).stream()
          .sorted(summaryLast.reversed())
          .forEach(file -> moves.add(new Move(file, lock.resolve(file.name()))));
      result.list().stream()
          .sorted(summaryLast)
          .forEach(file -> moves.add(new Move(file, folder.resolve(file.name()))));
      moves.add(new Move(lock, earlier));
      moveAll(moves);
    } finally {
      if (lock.exists() && lock.list().isEmpty()) {
        lock.delete();
      }
    }
  }

  /** Makes all the moves, or takes back those that it made. */
  private static void moveAll(Iterable<Move> moves) throws IOException {
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        move.from.moveTo(move.to);
        done.push(move);
      }
    } catch (IOException e) {
      for (Move move : done) {
        try {
          move.to.moveTo(move.from);
        } catch (IOException stuck) {
          throw new IOException(
              "%s had been moved to %s, and could not be moved back".formatted(move.from, move.to),
              e);
        }
      }
      throw e;
    }
  }
}
