/** Runs jobs on this machine: directly, or on Giraph workers in child JVMs. Internal. */
package org.graphmine.engine.launch.local;
