/**
 * The {@code graphmine} command. Its verbs and flags are the interface; its classes are internal.
 */
package org.graphmine.cli;
