/** Counting a vertex's neighbours by part and choosing its best part, for all methods. Internal. */
package org.graphmine.partitioners.scoring;
