/**
 * GIM-V: generalised iterated matrix-vector multiplication (Kang, Tsourakakis and Faloutsos,
 * PEGASUS, 2009).
 *
 * <p>A program gives three operations. {@code combine2} makes a contribution from an edge and the
 * value at its source, {@code combineAll} folds a vertex's contributions, and {@code assign} makes
 * its new value from the old one and the fold. The engines do the rest.
 */
package org.graphmine.engine.gimv;
