/** The parts of triangle enumeration that analyses and partitioners share. Internal. */
package org.graphmine.engine.triangles;
