/** The k-core decomposition. */
package org.graphmine.computations.cores;
