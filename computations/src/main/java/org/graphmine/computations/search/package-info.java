/** Searches in a graph that one machine holds, for the analyses that gather one. Internal. */
package org.graphmine.computations.search;
