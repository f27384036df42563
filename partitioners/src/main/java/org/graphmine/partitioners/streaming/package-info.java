/**
 * Fennel and the baseline heuristics, which place each vertex as it arrives with its neighbours.
 */
package org.graphmine.partitioners.streaming;
