/**
 * Files to edges. {@link org.graphmine.formats.read.InputPlan} looks at the files once and cuts
 * them into splits, which any worker can then read on its own. Internal.
 */
package org.graphmine.formats.read;
