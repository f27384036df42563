/** Writes a graph with its result, for Gephi, Cytoscape and other tools. Internal. */
package org.graphmine.formats.export;
