/** Fennel as a Giraph job, for graphs that do not fit on one machine. */
package org.graphmine.partitioners.distributed;
