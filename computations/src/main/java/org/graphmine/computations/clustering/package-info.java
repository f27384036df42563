/** The clustering of a directed graph. */
package org.graphmine.computations.clustering;
