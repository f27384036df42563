/** Triangles and clustering. */
package org.graphmine.computations.triangles;
