/** Rainbow colouring: every two vertices are joined by a path whose edges all differ in colour. */
package org.graphmine.computations.rainbow;
