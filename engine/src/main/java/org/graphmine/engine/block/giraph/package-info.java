/**
 * The Giraph classes that run the block engine, with one Giraph vertex for each block. Internal.
 */
package org.graphmine.engine.block.giraph;
