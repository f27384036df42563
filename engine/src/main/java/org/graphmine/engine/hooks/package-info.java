/** The classes that Giraph calls in a job of either engine: its master, and its observers. */
package org.graphmine.engine.hooks;
