/** The verbs that analyse a graph, and their options. */
package org.graphmine.cli.analysis;
