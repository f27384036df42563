/** The verbs for cores, paths, centrality and communities. */
package org.graphmine.cli.structure;
