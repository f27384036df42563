/**
 * What both engines share: the plan of a job, the placement of its vertices, and its reports to the
 * client. Internal, except for {@code GraphFacts} and {@code Progress}.
 */
package org.graphmine.engine.job;
