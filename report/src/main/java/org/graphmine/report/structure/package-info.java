/** The sections for cores, strong components, paths, centrality and communities. Internal. */
package org.graphmine.report.structure;
