/** Arithmetic on counts that may be too long to hold, or only bounded. */
@NullMarked
package org.equidyn.space.number;

import org.jspecify.annotations.NullMarked;
