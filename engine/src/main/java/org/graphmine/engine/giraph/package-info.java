/** The vertex engine as parts for Giraph's own {@code GiraphRunner}. */
package org.graphmine.engine.giraph;
