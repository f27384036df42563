/** Results to files: the table of vertices, the summary, and the folder that holds them. */
package org.graphmine.formats.result;
