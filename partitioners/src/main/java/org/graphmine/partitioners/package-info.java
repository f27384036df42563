/** Types that all partitioning methods use: the goal, Fennel's penalty and the quality measures. */
package org.graphmine.partitioners;
