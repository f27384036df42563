/** Searches in a graph that is in the memory of one machine. Internal. */
package org.graphmine.computations.search;
