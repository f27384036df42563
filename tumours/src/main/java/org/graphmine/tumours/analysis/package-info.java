/** What all tumour analyses have in common. */
package org.graphmine.tumours.analysis;
