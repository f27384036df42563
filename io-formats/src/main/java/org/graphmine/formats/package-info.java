/** Vertex ids, and the refusal of bad input: what every other package shares. */
package org.graphmine.formats;
