/**
 * Formats with one edge or vertex in each row: edge lists, CSV, TSV, KONECT, Matrix Market and
 * vertex lists. Detects their separator, header and columns, and parses their rows. Internal.
 */
package org.graphmine.formats.read.table;
