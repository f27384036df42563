package org.graphmine.partitioners.local;

/** One run of a method in a comparison. */
record Trial(int[] partOf, double seconds) {}
