package org.graphmine.engine.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.job.JobFolder;
import org.graphmine.engine.job.JobOutcome;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobWatchTest {
  @Test
  void progressDoesNotGoBackToReadingWhileItsFileIsBeingReplaced(@TempDir Path workspace)
      throws IOException {
    List<String> heard = new ArrayList<>();
    JobWatch watch = JobWatch.create(LocalFile.of(workspace), 2, next -> heard.add(next.phase()));
    watch.folder().report(new Progress("load", ""));
    watch.reportProgress();

    watch.folder().root().resolve("progress").delete();
    watch.reportProgress();

    assertThat(heard).containsExactly("load");
  }

  @Test
  void everyPhaseIsReportedThoughItEndedBeforeTheClientLooked(@TempDir Path workspace)
      throws IOException {
    List<String> heard = new ArrayList<>();
    JobWatch watch =
        JobWatch.create(
            LocalFile.of(workspace),
            1,
            progress -> heard.add(progress.phase() + progress.detail()));
    JobFolder job = watch.folder();

    watch.reportProgress();
    job.report(new Progress("load", ""));
    job.report(new Progress("pagerank", " 1"));
    watch.reportProgress();
    job.report(new Progress("pagerank", " 2"));
    watch.reportProgress();
    job.report(new Progress("write", ""));
    job.conclude(new JobOutcome.Finished(new Summary(), List.of(), IdOrder.BY_VALUE));

    assertThat(watch.outcome()).isPresent();
    assertThat(heard).containsExactly("read", "load", "pagerank 1", "pagerank 2", "write");
  }
}
