/** Oncogenetic trees: the order in which events tend to occur in a kind of tumour. */
package org.graphmine.tumours.tree;
