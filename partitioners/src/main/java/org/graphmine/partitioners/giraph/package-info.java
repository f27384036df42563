/** Placing a Giraph job's vertices by a partition: a stored one, or one of the job's own input. */
package org.graphmine.partitioners.giraph;
