package org.graphmine.engine.giraph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.giraph.conf.LongConfOption;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.JobOutputChannel;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.vertex.VertexMaster;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.giraph.GraphInputFormat;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.Location;

/**
 * Runs one analysis on the vertex engine, in a job that {@code GiraphRunner} submitted. Beside the
 * rows that {@link RowOutputFormat} writes, it leaves {@code _summary.json}.
 */
public abstract class AnalysisMaster extends VertexMaster implements JobPlan.Source {
  public static final LongConfOption SEED =
      new LongConfOption(
          "graphmine.seed", RunOptions.DEFAULT_SEED, "The seed of all random choices");

  private record OutputFolder(Location folder) implements JobOutputChannel {
    @Override
    public Optional<Location> newPart() {
      return Optional.empty();
    }

    @Override
    public void conclude(JobOutcome outcome) throws IOException {
      if (outcome instanceof JobOutcome.Finished finished) {
        Summary summary = new Summary().put("format_version", PendingResult.FORMAT_VERSION);
        try (OutputStream out = folder.resolve("_summary.json").create()) {
          out.write(summary.putAll(finished.summary()).toJson().getBytes(UTF_8));
        }
      }
    }
  }

  /** The analysis, with the parameters that the configuration gives. */
  protected abstract Analysis analysis(Configuration conf);

  /** Whether the job names {@link AnalysisComputation}, and not a plain computation. */
  protected final boolean isOnVertexEngine() {
    return VertexState.class.equals(getConf().getVertexValueClass());
  }

  @Override
  public final JobPlan plan() {
    checkArgument(
        isOnVertexEngine(),
        "%s runs only with AnalysisComputation. Leave -mc out.",
        getClass().getSimpleName());
    Configuration conf = getConf();
    String output = conf.get(FileOutputFormat.OUTDIR);
    checkArgument(output != null, "name the output with -vof and -op");
    try {
      JobOutputChannel channel = new OutputFolder(HadoopFile.of(requireNonNull(output), conf));
      return new JobPlan(
          GraphInputFormat.plan(conf),
          List.of(analysis(conf)),
          0,
          HashPlacement.INSTANCE,
          SEED.get(conf),
          channel);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
