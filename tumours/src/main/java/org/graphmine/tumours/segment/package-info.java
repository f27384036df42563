/** Finds gains and losses in copy-number profiles. Start at {@link Segmenter}. */
package org.graphmine.tumours.segment;
