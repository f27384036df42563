package org.graphmine.partitioners;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.graphmine.formats.BadInputException;

/**
 * The constraints on a partition: the number of parts and their balance. No part may be empty, or
 * have a load (the total weight of its vertices) above the {@link #cap}.
 *
 * @param slack the maximum load of a part, as a multiple of the mean load
 */
public record Goal(int parts, Balance balance, double slack) implements Serializable {
  public static final double DEFAULT_SLACK = 1.1;

  /** A part's number is stored in two bytes. */
  public static final int MAX_PARTS = 1 << 16;

  public Goal {
    checkArgument(
        parts >= 1 && parts <= MAX_PARTS,
        "the number of parts must be from 1 to %s, not %s",
        MAX_PARTS,
        parts);
    checkArgument(
        slack >= 1 && Double.isFinite(slack),
        "the slack must be a factor of at least 1, such as 1.1");
  }

  /** Balances the number of vertices, with the default slack. */
  public static Goal of(int parts) {
    return new Goal(parts, Balance.VERTICES, DEFAULT_SLACK);
  }

  /**
   * The maximum load of a part. Under edge balance a vertex may fit nowhere; it then goes to the
   * lightest part.
   *
   * @throws BadInputException if there are more parts than vertices
   */
  public long cap(long vertices, long edges) {
    if (parts > vertices) {
      throw new BadInputException(
          "%d vertices cannot fill %d parts. Ask for fewer with --parts."
              .formatted(vertices, parts));
    }
    return capOfTotal(balance.total(vertices, edges));
  }

  /** The cap if the loads of all parts add up to {@code total}. */
  long capOfTotal(long total) {
    long withSlack =
        BigDecimal.valueOf(Math.min(slack, parts))
            .multiply(BigDecimal.valueOf(total))
            .divideToIntegralValue(BigDecimal.valueOf(parts))
            .longValue();
    return Math.max(withSlack, LongMath.divide(total, parts, RoundingMode.CEILING));
  }
}
