package org.graphmine.engine;

import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.vertex.VertexAnalysis;

/**
 * Something to compute about a graph, on either engine. It is serialised and sent to every worker,
 * so it should be a small immutable value, such as a record of its parameters.
 */
public interface Analysis extends BlockAnalysis, VertexAnalysis {}
