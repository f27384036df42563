package org.graphmine.engine.job;

import java.io.Serializable;

/**
 * Where a run stands.
 *
 * @param phase a word or two, such as {@code pagerank}
 * @param detail how far the phase has come, such as {@code iteration 12}; it may be empty
 */
public record Progress(String phase, String detail) implements Serializable {}
