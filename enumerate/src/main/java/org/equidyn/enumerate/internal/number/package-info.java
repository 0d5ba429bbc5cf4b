/** Arithmetic on counts that may be too long to hold, or only bounded. */
@NullMarked
package org.equidyn.enumerate.internal.number;

import org.jspecify.annotations.NullMarked;
