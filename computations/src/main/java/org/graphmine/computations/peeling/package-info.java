/** Removing vertices in the order of their degrees, which cores and dense subgraphs share. */
package org.graphmine.computations.peeling;
