/** PageRank. */
package org.graphmine.computations.pagerank;
