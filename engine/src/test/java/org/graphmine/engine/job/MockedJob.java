package org.graphmine.engine.job;

import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;
import org.graphmine.formats.storage.NamedLocation;
import org.mockito.ArgumentCaptor;

/** A job's plan and Giraph configuration, with a mock in place of the folder that it reports to. */
public final class MockedJob {
  /** A plan travels as bytes, and a copy of a mock would record its calls where no test looks. */
  private static final Map<UUID, JobOutputChannel> CHANNELS = new ConcurrentHashMap<>();

  private record ForwardingChannel(UUID key) implements JobOutputChannel {
    @Override
    public void markRead(Split split) throws IOException {
      CHANNELS.get(key).markRead(split);
    }

    @Override
    public Optional<Location> newPart() {
      return Optional.empty();
    }

    @Override
    public void conclude(JobOutcome outcome) throws IOException {
      CHANNELS.get(key).conclude(outcome);
    }
  }

  private final JobOutputChannel channel = mock();
  private final GiraphConfiguration conf = new GiraphConfiguration();

  public MockedJob(Path file, ReadOptions options, int partitions, AnalysisOutput analysis) {
    UUID key = UUID.randomUUID();
    CHANNELS.put(key, channel);
    InputPlan input = InputPlan.of(List.of(NamedLocation.local(file.toString())), options);
    JobPlan plan =
        new JobPlan(
            input,
            List.of(analysis),
            partitions,
            HashPlacement.INSTANCE,
            1,
            new ForwardingChannel(key));
    ConfOptions.PLAN.set(conf, Serialization.toText(plan));
  }

  public JobOutputChannel channel() {
    return channel;
  }

  public GiraphConfiguration conf() {
    return conf;
  }

  /** Checks that the job has finished, once, and returns its summary. */
  public Summary summary() throws IOException {
    ArgumentCaptor<JobOutcome> outcome = ArgumentCaptor.captor();
    verify(channel).conclude(outcome.capture());
    return ((JobOutcome.Finished) outcome.getValue()).summary();
  }

  /** Checks that a worker has contributed to the totals once, and returns its share. */
  public static Totals reduced(WorkerGlobalCommUsage worker) {
    ArgumentCaptor<Totals> share = ArgumentCaptor.captor();
    verify(worker).reduce(eq(TotalsMaster.REDUCER), share.capture());
    return share.getValue();
  }
}
