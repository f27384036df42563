/** Fennel and its rivals: methods that place each vertex as it arrives with its neighbours. */
package org.graphmine.partitioners.streaming;
