/** A growing graph, measured at several points in time. */
package org.graphmine.computations.snapshots;
