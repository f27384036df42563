package org.graphmine.tumours.segment;

import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;
import org.graphmine.tumours.analysis.TumourResult;
import org.graphmine.tumours.segment.SampleFit.Finished;
import org.graphmine.tumours.segment.SampleFit.Row;

/** The segments of every sample, and the files that hold them. */
public final class SegmentResult implements TumourResult {
  private final SegmentOptions options;
  private final List<Finished> fits;

  SegmentResult(SegmentOptions options, List<Finished> fits) {
    this.options = options;
    this.fits = List.copyOf(fits);
  }

  /** In the order of the inputs. */
  public List<SegmentedSample> samples() {
    return fits.stream().map(Finished::sample).toList();
  }

  /** A sample's segments, by chromosome in order of appearance, and then by position. */
  public List<Segment> segments(String sample) {
    return fits.stream()
        .filter(fit -> fit.sample().name().equals(sample))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException("there is no sample " + sample))
        .genome()
        .segments();
  }

  @Override
  public Summary summary() {
    List<Genome> genomes = fits.stream().map(Finished::genome).toList();
    return SegmentSummary.of(options, samples(), genomes).toSummary();
  }

  @Override
  public void writeFiles(Location folder) throws IOException {
    try (TsvWriter tsv =
            open(folder, "segments.tsv", "sample chromosome start end probes mean call");
        TsvWriter seg =
            open(folder, "segments.seg", "ID chrom loc.start loc.end num.mark seg.mean")) {
      for (Finished fit : fits) {
        for (Row row : fit.rows()) {
          writeSharedCells(fit.sample().name(), row.segment(), tsv);
          tsv.cell(row.segment().call().word());
          tsv.endRow();
          writeSharedCells(fit.sample().name(), row.segment(), seg);
          seg.endRow();
        }
      }
    }
    for (Finished fit : fits) {
      if (fit.fromCnvkit()) {
        writeCns(fit, folder);
      }
    }
  }

  /** The sample's name is the start of a file's name, so it cannot lead out of the folder. */
  private static void writeCns(Finished fit, Location folder) throws IOException {
    String file = fit.sample().name() + ".cns";
    try (TsvWriter out = open(folder, file, "chromosome start end gene log2 probes weight")) {
      for (Row row : fit.rows()) {
        writePlace(row.segment(), out);
        out.cell(row.genes());
        out.cell(row.segment().mean());
        out.cell(row.segment().probes());
        out.cell(row.weight());
        out.endRow();
      }
    }
  }

  private static void writeSharedCells(String sample, Segment segment, TsvWriter out)
      throws IOException {
    out.cell(sample);
    writePlace(segment, out);
    out.cell(segment.probes());
    out.cell(segment.mean());
  }

  private static void writePlace(Segment segment, TsvWriter out) throws IOException {
    out.cell(segment.chromosome());
    out.cell(segment.start());
    out.cell(segment.end());
  }

  private static TsvWriter open(Location folder, String file, String header) throws IOException {
    TsvWriter out = new TsvWriter(folder.resolve(file).create());
    for (String name : header.split(" ", -1)) {
      out.cell(name);
    }
    out.endRow();
    return out;
  }
}
