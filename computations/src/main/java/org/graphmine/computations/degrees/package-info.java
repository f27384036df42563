/** Degrees. */
package org.graphmine.computations.degrees;
