/**
 * What the parsers of all formats share: the types that a format implements ({@link
 * org.graphmine.formats.read.parse.FileLayout} and {@link
 * org.graphmine.formats.read.parse.EdgeParser}), and the parsing of cells, tokens, ids, weights and
 * times. Internal.
 */
package org.graphmine.formats.read.parse;
