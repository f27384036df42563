package org.graphmine.formats.result;

/**
 * A vertex, by its id, with its value of some measure.
 *
 * @param <T> the type of the value
 */
public record VertexValue<T>(String vertex, T value) {}
