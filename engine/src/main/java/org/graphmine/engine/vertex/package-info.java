/**
 * The vertex engine: plain Giraph, one graph vertex to a Giraph vertex. The master steps through
 * {@link org.graphmine.engine.vertex.Phase}s, each of which names a superstep's computation.
 */
package org.graphmine.engine.vertex;
