/** Strongly connected components, and the bow tie around the largest. */
package org.graphmine.computations.strong;
