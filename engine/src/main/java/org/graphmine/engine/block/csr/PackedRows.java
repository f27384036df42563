package org.graphmine.engine.block.csr;

import org.jspecify.annotations.Nullable;

/**
 * Compressed sparse rows without duplicates. A row is ordered as {@code [loop] [in only] [both
 * ways] [out only]}, and the first five arrays hold the bounds of those ranges for each vertex.
 *
 * @param rowFrom the start of the loop
 * @param neighboursFrom the start of "in only"
 * @param targetsFrom the start of "both ways"
 * @param sourcesTo the start of "out only"
 * @param rowTo the end of the row
 * @param inValues parallel to the slots: the values of the in-arcs, if edges have values
 * @param outValues the same for the out-arcs
 * @param leastValues the least weights of the out-arcs, if they were asked for and an arc is
 *     repeated
 */
public record PackedRows(
    int[] rowFrom,
    int[] neighboursFrom,
    int[] targetsFrom,
    int[] sourcesTo,
    int[] rowTo,
    int[] slots,
    double @Nullable [] inValues,
    double @Nullable [] outValues,
    double @Nullable [] leastValues) {}
