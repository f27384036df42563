/**
 * Values that blocks or vertices compute in parts, which are merged over the whole graph. Internal.
 */
package org.graphmine.engine.aggregate;
