/**
 * The settings and replacement classes that avoid faults and delays in Giraph, each with its
 * reason. {@link org.graphmine.engine.workarounds.GiraphSettings} is the place to start. Internal.
 *
 * <p>The launchers import this package, so three workarounds that need them are there: {@code
 * ClusterTask} and {@code EmbeddedTask} replace Giraph's mapper, and {@code TaskJvm} opens the
 * packages that Kryo needs. The engines' own are {@code PacketCombiner} for blocks, and {@code
 * Messages} and {@code VertexComputation} for vertices. Those that authenticate Giraph's
 * connections are in {@code engine.security}.
 */
package org.graphmine.engine.workarounds;
