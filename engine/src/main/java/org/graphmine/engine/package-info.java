/** What an analysis is, and the options of a run. */
package org.graphmine.engine;
