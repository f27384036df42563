/** What all verbs share: their options, the progress display, and the course of a run. */
package org.graphmine.cli.common;
