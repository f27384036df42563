/** Partitioning on one machine, from input files to a result folder. Internal. */
package org.graphmine.partitioners.local;
