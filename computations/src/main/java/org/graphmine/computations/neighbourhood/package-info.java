/** The neighbourhood function, and the distances that follow from it. */
package org.graphmine.computations.neighbourhood;
