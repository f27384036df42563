/** Reads the sheets of Excel workbooks (SpreadsheetML, ECMA-376 part 1, section 18). Internal. */
package org.graphmine.formats.read.xlsx;
