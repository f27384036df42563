/** Random graphs: seeded, streamed, and made in time linear in their edges. */
package org.graphmine.formats.generate;
