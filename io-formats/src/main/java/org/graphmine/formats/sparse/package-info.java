/** Building compressed sparse rows. Internal. */
package org.graphmine.formats.sparse;
