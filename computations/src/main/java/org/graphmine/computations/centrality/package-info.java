/** Harmonic and betweenness centrality, from the searches of all or of sampled sources. */
package org.graphmine.computations.centrality;
