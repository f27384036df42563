/** Internal. A real Hadoop cluster of one node, for trying and testing jobs on one machine. */
package org.graphmine.localcluster;
