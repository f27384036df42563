/** The report: one self-contained page, drawn from summaries alone. Internal. */
package org.graphmine.report;
