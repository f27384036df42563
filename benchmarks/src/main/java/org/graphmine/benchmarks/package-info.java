/** Measurements of the built command. Each class with a {@code main} is one benchmark. */
package org.graphmine.benchmarks;
