/**
 * Reads the flat columns of Apache Parquet files. Internal.
 *
 * <p>Apache Parquet's own libraries decode the metadata and the values. Its file reader is not
 * used: that loads Hadoop's configuration, holds a whole row group in memory, and allocates
 * whatever size a page claims.
 */
package org.graphmine.formats.read.parquet;
