/** Multilevel partitioning: coarsen the graph, partition it, and refine while uncoarsening. */
package org.graphmine.partitioners.multilevel;
