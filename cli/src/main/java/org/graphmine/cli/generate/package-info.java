/** The verbs that write a random graph. */
package org.graphmine.cli.generate;
