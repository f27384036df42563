/** The sections about partitions: making one, comparing methods, and placing vertices. Internal. */
package org.graphmine.report.partitioning;
