package org.graphmine.tumours.segment;

import java.util.OptionalDouble;

/**
 * The statistics of one sample's segmentation.
 *
 * @param probes the probes that were used
 * @param dropped the probes without a value, a place or a positive weight
 * @param noise σ, in log2 units
 * @param penalty the cost of a segment; empty for {@link SegmentPenalty#BROAD}
 * @param objective the weighted squared error plus the penalties
 */
public record SegmentedSample(
    String name,
    int probes,
    int dropped,
    double noise,
    OptionalDouble penalty,
    double objective,
    int segments,
    int gains,
    int losses) {}
