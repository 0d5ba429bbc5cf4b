/** Counts a space a component at a time, by the cheapest method that applies. */
@NullMarked
package org.equidyn.enumerate.internal.count;

import org.jspecify.annotations.NullMarked;
