/** Communities, by the Leiden method or by label propagation. */
package org.graphmine.computations.communities;
