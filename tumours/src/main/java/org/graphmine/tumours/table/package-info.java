/** Reads the tables that labs have. Internal. */
package org.graphmine.tumours.table;
