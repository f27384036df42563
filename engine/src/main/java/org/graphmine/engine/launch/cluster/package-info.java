/** Runs jobs on YARN: connects, uploads code and input, submits, and restarts. Internal. */
package org.graphmine.engine.launch.cluster;
