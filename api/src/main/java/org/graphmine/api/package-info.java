/** Running analyses from Java. Start at {@link org.graphmine.api.Graphmine}. */
package org.graphmine.api;
