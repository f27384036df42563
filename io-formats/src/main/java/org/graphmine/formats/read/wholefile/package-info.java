/**
 * Formats that are parsed whole, in memory: Pajek, GML, GraphML, GEXF, DOT, node-link JSON and SIF.
 * Internal.
 */
package org.graphmine.formats.read.wholefile;
