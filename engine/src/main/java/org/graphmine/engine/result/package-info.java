/** The parts that result records have in common, and the records about the run itself. */
package org.graphmine.engine.result;
