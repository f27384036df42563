/** The threads of one worker, and loops that they share. Internal. */
package org.graphmine.engine.parallel;
