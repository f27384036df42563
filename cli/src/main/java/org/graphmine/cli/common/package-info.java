/** What all verbs share: their options, the progress display, and the steps of a run. */
package org.graphmine.cli.common;
