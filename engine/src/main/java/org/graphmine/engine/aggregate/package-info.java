/** Values that blocks or vertices build in shares, and that are merged over the whole graph. */
package org.graphmine.engine.aggregate;
