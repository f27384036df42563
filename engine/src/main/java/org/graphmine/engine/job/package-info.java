/**
 * What both engines share: the plan of a job, its global totals, and its way back to the client.
 */
package org.graphmine.engine.job;
