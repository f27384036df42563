/** Starting a job's tasks, watching them, and fetching what they wrote. Internal. */
package org.graphmine.engine.launch;
