/** Files on this machine and on Hadoop's file systems, behind one interface. Internal. */
package org.graphmine.formats.storage;
