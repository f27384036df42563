/** Vertex ids, read options and the exception for bad input, which all other packages share. */
package org.graphmine.formats;
