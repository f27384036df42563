/**
 * Reads graph files as edges. {@link org.graphmine.formats.read.InputPlan} finds the files, detects
 * their formats and divides them into splits, which any worker can then read independently.
 * Internal.
 *
 * <p>The subpackages, from the bottom up: {@code text} turns files into lines, {@code parse} has
 * what all formats share, and {@code table}, {@code linebased} and {@code wholefile} have the
 * formats.
 */
package org.graphmine.formats.read;
