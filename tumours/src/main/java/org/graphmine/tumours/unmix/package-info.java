/** The cell states in mixed samples, as the corners of a simplex; start at {@code Unmixing}. */
package org.graphmine.tumours.unmix;
