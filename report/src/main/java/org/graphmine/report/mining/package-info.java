/** The section of each analysis in the {@code computations} module. Internal. */
package org.graphmine.report.mining;
