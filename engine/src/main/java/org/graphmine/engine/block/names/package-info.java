/** Remembers the names in a stream of edges, so that each is spelled out once. */
package org.graphmine.engine.block.names;
