/** Weakly connected components. */
package org.graphmine.computations.components;
