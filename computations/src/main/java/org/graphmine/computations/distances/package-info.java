/** Distances by breadth-first search from a few sources, for graphs with long paths. Internal. */
package org.graphmine.computations.distances;
