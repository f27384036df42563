/** What all partitioning methods share: the goal, Fennel's penalty, and the measures of quality. */
package org.graphmine.partitioners;
