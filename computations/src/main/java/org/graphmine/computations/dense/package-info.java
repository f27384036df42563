/** Dense subgraphs: optimal quasi-cliques, and subgraphs of the highest average degree. */
package org.graphmine.computations.dense;
