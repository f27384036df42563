package org.graphmine.partitioners.giraph;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.utils.CheckpointingUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdList;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.TsvReader;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.partitioners.PartitionFile;

/**
 * The folder in which a job keeps the partition of its own input, and that partition's counters.
 *
 * <p>It is in the job's checkpoint directory, which all tasks can read and Giraph deletes after a
 * success. It is named after the job, since several jobs may be given the same directory.
 */
final class TableFolder {
  private static final String PREFIX = "fennel-";
  private static final String TABLE = "vertices.tsv";
  private static final String COUNTERS = "counters.tsv";

  private final ImmutableClassesGiraphConfiguration<?, ?, ?> conf;
  private final FileSystem files;
  private final Path folder;

  /** Renamed to the folder once it is complete. */
  private final Path pending;

  TableFolder(ImmutableClassesGiraphConfiguration<?, ?, ?> conf) throws IOException {
    this.conf = conf;
    this.folder = folderOf(conf.getJobId());
    this.pending = new Path(folder.getParent(), "_" + folder.getName());
    this.files = folder.getFileSystem(conf);
  }

  private Path folderOf(String job) {
    return new Path(CheckpointingUtils.getCheckpointBasePath(conf, job), PREFIX + job);
  }

  PartitionFile table() throws IOException {
    String path = new Path(folder, TABLE).toString();
    return new PartitionFile(HadoopFile.of(path, conf), path);
  }

  boolean exists() throws IOException {
    return files.exists(folder);
  }

  void write(IdList ids, int[] partOf, Map<String, Long> counters) throws IOException {
    try (TsvWriter out = new TsvWriter(files.create(new Path(pending, TABLE)))) {
      ResultTable.writeHeader(List.of(PartitionFile.PART), out);
      for (int vertex = 0; vertex < partOf.length; vertex++) {
        out.cell(ids, vertex);
        out.cell(partOf[vertex]);
        out.endRow();
      }
    }
    try (TsvWriter out = new TsvWriter(files.create(new Path(pending, COUNTERS)))) {
      for (Map.Entry<String, Long> counter : counters.entrySet()) {
        out.cell(counter.getKey());
        out.cell(counter.getValue());
        out.endRow();
      }
    }
    commit();
  }

  Map<String, Long> counters() throws IOException {
    Map<String, Long> counters = new HashMap<>();
    try (TsvReader in = new TsvReader(files.open(new Path(folder, COUNTERS)))) {
      while (in.next()) {
        counters.put(in.text(0), Long.valueOf(in.text(1)));
      }
    }
    return counters;
  }

  /**
   * Copies the folder of the job that wrote the checkpoint, so that this job can be restarted in
   * turn. Under any other table, messages would go to partitions that do not hold their vertices.
   */
  void copyFromRestartedJob() throws IOException {
    String job = GiraphConstants.RESTART_JOB_ID.get(conf);
    Path pattern = job == null ? new Path(folder.getParent(), PREFIX + "*") : folderOf(job);
    FileStatus[] found = files.globStatus(pattern);
    if (found == null || found.length == 0) {
      throw new BadInputException(
          "cannot restart: the partition %s is missing. Restart with the partitioner options of the job that wrote the checkpoint, or start from the input."
              .formatted(pattern));
    }
    Path source = found[0].getPath();
    for (int other = 1; other < found.length; other++) {
      if (!haveSameTable(source, found[other].getPath())) {
        throw new BadInputException(
            "cannot restart: %s holds the partitions of several jobs. Set %s to the one that wrote the checkpoint."
                .formatted(folder.getParent(), GiraphConstants.RESTART_JOB_ID.getKey()));
      }
    }
    files.delete(pending, true);
    FileUtil.copy(files, source, files, pending, false, conf);
    commit();
  }

  private boolean haveSameTable(Path one, Path other) throws IOException {
    try (InputStream left = files.open(new Path(one, TABLE));
        InputStream right = files.open(new Path(other, TABLE))) {
      return IOUtils.contentEquals(left, right);
    }
  }

  private void commit() throws IOException {
    files.delete(folder, true);
    if (!files.rename(pending, folder)) {
      throw new IOException(pending + " could not be renamed to " + folder);
    }
  }

  /** Deletes the folder, unless there is a checkpoint beside it that needs it. */
  void deleteIfUnused() throws IOException {
    files.delete(pending, true);
    if (CheckpointingUtils.getLastCheckpointedSuperstep(files, folder.getParent().toString()) < 0) {
      files.delete(folder, true);
    }
  }
}
