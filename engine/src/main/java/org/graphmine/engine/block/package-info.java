/**
 * The block engine: a Giraph vertex is a {@link org.graphmine.engine.block.Block} of many graph
 * vertices, and a message is a packed array. Every block runs the same {@link
 * org.graphmine.engine.block.Step} in each superstep.
 */
package org.graphmine.engine.block;
