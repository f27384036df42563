/** Placing a Giraph job's vertices by a stored partition. */
package org.graphmine.partitioners.giraph;
