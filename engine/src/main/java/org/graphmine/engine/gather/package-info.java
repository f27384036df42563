/** Running a method that needs the whole graph in one memory, from the steps of a block. */
package org.graphmine.engine.gather;
