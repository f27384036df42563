/**
 * A whole run: it chooses a launcher, starts one or more jobs, and publishes the result. Internal.
 */
package org.graphmine.engine.run;
