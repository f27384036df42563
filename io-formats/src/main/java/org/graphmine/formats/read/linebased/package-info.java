/**
 * Formats that are parsed line by line but are not tables: adjacency lists, METIS, DIMACS and
 * Giraph JSON. Internal.
 */
package org.graphmine.formats.read.linebased;
