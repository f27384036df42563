/** What the tests of several modules share. It is in no distribution. */
package org.graphmine.testing;
