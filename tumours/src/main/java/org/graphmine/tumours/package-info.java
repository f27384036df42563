/** Analyses of tumour data, and saving their results. Each analysis has its own package. */
package org.graphmine.tumours;
