/** Adjacency and incidence matrices, as pandas, R and spreadsheets write them. Internal. */
package org.graphmine.formats.read.matrix;
