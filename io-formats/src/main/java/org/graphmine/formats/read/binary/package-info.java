/**
 * What the readers of binary formats share: presenting a table as CSV, limits, and zstd. Internal.
 */
package org.graphmine.formats.read.binary;
