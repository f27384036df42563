/** Giraph input formats that read graph files, for any job. */
package org.graphmine.formats.giraph;
