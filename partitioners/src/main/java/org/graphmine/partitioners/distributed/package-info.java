/** Fennel as a Giraph job, for graphs that no one machine holds. */
package org.graphmine.partitioners.distributed;
