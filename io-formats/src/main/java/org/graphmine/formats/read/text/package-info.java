/**
 * Turns files into lines of UTF-8: folders, archives, compression, binary tables, encodings and
 * line breaks. Internal.
 */
package org.graphmine.formats.read.text;
