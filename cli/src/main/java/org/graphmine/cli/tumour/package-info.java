/** The verbs of {@code graphmine tumour}. */
package org.graphmine.cli.tumour;
