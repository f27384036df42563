/** The keys that graphmine adds to Giraph's configuration, as typed constants. Internal. */
package org.graphmine.engine.conf;
