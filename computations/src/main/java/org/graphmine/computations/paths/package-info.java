/** Shortest paths along the arcs from some sources, by hops or by weight. */
package org.graphmine.computations.paths;
