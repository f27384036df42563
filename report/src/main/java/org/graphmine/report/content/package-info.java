/** What a section is, and what it is made of: lines, headlines, plots and tables. Internal. */
package org.graphmine.report.content;
