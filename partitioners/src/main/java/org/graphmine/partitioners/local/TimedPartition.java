package org.graphmine.partitioners.local;

/** One run of a method in a comparison. */
record TimedPartition(int[] partOf, double seconds) {}
