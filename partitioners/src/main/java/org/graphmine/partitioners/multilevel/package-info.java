/** Multilevel partitioning: shrink the graph, split it, and refine the split as it grows back. */
package org.graphmine.partitioners.multilevel;
