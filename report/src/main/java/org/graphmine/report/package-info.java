/**
 * A result as a printed summary and as one self-contained page. Both are put together from the
 * sections that {@code Sections} lists. Internal.
 */
package org.graphmine.report;
