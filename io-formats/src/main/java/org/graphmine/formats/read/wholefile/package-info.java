/** Formats that are parsed whole, in memory: Pajek, GML and GraphML. Internal. */
package org.graphmine.formats.read.wholefile;
