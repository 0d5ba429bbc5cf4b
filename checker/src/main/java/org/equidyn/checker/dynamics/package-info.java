/** The transition systems of a block of classes, all at once: each transition has the row of the lanes that have it. */
@NullMarked
package org.equidyn.checker.dynamics;

import org.jspecify.annotations.NullMarked;
