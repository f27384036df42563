/** What the ordinary Giraph computations share: their types, and the preparation of their edges. */
package org.graphmine.engine.plain;
