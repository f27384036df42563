/** Sorts a block's edges into compressed sparse rows, and merges duplicates. Internal. */
package org.graphmine.engine.block.csr;
