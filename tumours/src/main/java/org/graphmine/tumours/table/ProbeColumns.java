package org.graphmine.tumours.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where a probe table's header names the chromosome, the position and perhaps the end. The columns
 * after the last of these hold samples. Internal.
 */
public record ProbeColumns(int chromosome, int position, OptionalInt end) {
  public static final List<String> CHROMOSOME_NAMES = List.of("chromosome", "chrom", "chr");
  public static final List<String> POSITION_NAMES = List.of("position", "pos", "maploc", "start");

  /** Empty unless the header names both a chromosome and a position. */
  public static Optional<ProbeColumns> find(List<String> header) {
    OptionalInt chromosome = indexOf(header, CHROMOSOME_NAMES);
    OptionalInt position = indexOf(header, POSITION_NAMES);
    if (chromosome.isEmpty() || position.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new ProbeColumns(
            chromosome.getAsInt(), position.getAsInt(), indexOf(header, List.of("end"))));
  }

  /** The first column that has one of these lower-case names, in any case. */
  public static OptionalInt indexOf(List<String> header, List<String> names) {
    for (int column = 0; column < header.size(); column++) {
      if (names.contains(header.get(column).strip().toLowerCase(Locale.ROOT))) {
        return OptionalInt.of(column);
      }
    }
    return OptionalInt.empty();
  }

  /** The index of the first sample's column, which is also the number of leading columns. */
  public int firstSample() {
    return 1 + Math.max(Math.max(chromosome, position), end.orElse(0));
  }
}
