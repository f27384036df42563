/**
 * What all launchers share: their interface, watching a job, and the code and JVM options of its
 * tasks. Internal, except for {@link org.graphmine.engine.launch.RunFailedException}.
 */
package org.graphmine.engine.launch;
