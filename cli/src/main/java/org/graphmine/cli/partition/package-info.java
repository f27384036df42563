/** The verbs that make, score and compare partitions. */
package org.graphmine.cli.partition;
