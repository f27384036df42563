package org.graphmine.engine.job;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * The folder through which a job's tasks report to its client. Files work in the same way on one
 * machine and on a cluster, and need no network port.
 */
public record JobFolder(Location root) implements JobOutputChannel {
  private static final String OUTCOME = "outcome";
  private static final String PROGRESS = "progress";
  private static final String SPLITS_READ = "splits-read";
  private static final String STARTED = "started";

  public static JobFolder create(Location root) throws IOException {
    root.createFolder();
    root.resolve(SPLITS_READ).createFolder();
    root.resolve(STARTED).createFolder();
    return new JobFolder(root);
  }

  /** Deletes the outcome and the start markers of a failed attempt. */
  public void reset() throws IOException {
    root.resolve(OUTCOME).delete();
    for (Location marker : root.resolve(STARTED).list()) {
      marker.delete();
    }
  }

  public void markStarted(int task) throws IOException {
    root.resolve(STARTED).resolve(Integer.toString(task)).create().close();
  }

  public int tasksStarted() throws IOException {
    return root.resolve(STARTED).list().size();
  }

  @Override
  public Optional<Location> newPart() {
    return Optional.of(root.resolve("part" + ThreadLocalRandom.current().nextLong()));
  }

  /** Writing a file to HDFS delays the superstep by some tens of milliseconds. */
  @Override
  public long reportIntervalMillis() {
    return root instanceof LocalFile ? 100 : 1000;
  }

  @Override
  public void markRead(Split split) throws IOException {
    root.resolve(SPLITS_READ).resolve(Integer.toString(split.index())).create().close();
  }

  public int splitsRead() throws IOException {
    return root.resolve(SPLITS_READ).list().size();
  }

  @Override
  public void report(Progress progress) throws IOException {
    List<Progress> phases = new ArrayList<>(progress());
    if (!phases.isEmpty() && phases.get(phases.size() - 1).phase().equals(progress.phase())) {
      phases.remove(phases.size() - 1);
    }
    phases.add(progress);
    put(PROGRESS, phases.toArray(new Progress[0]));
  }

  /** The latest report of each phase so far. A phase can be over before the client looks. */
  public List<Progress> progress() throws IOException {
    return get(PROGRESS, Progress[].class).map(List::of).orElse(List.of());
  }

  /** Records the first outcome only, since later faults are caused by the first. */
  @Override
  public void conclude(JobOutcome outcome) throws IOException {
    if (!root.resolve(OUTCOME).exists()) {
      put(OUTCOME, outcome);
    }
  }

  public Optional<JobOutcome> outcome() throws IOException {
    return get(OUTCOME, JobOutcome.class);
  }

  /** Writes a value to a named file, atomically. */
  public void put(String name, Serializable value) throws IOException {
    Location temporary = root.resolve("." + name + ThreadLocalRandom.current().nextLong());
    try (OutputStream out = temporary.create()) {
      out.write(Serialization.toBytes(value));
    }
    temporary.moveTo(root.resolve(name));
  }

  public <T> Optional<T> get(String name, Class<T> type) throws IOException {
    Location file = root.resolve(name);
    if (!file.exists()) {
      return Optional.empty();
    }
    try (InputStream in = file.open(0)) {
      return Optional.of(Serialization.fromBytes(in.readAllBytes(), type));
    } catch (FileNotFoundException beingReplaced) {
      // On HDFS, replacing a file takes two steps.
      return Optional.empty();
    }
  }
}
