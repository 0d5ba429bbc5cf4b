/** Counts tables as the ideals of an order, under any rules. */
@NullMarked
package org.equidyn.enumerate.internal.poset;

import org.jspecify.annotations.NullMarked;
