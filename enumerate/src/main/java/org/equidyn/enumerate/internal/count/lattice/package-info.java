/** Lattice sums, which count tables that only labels constrain without listing their contexts. */
@NullMarked
package org.equidyn.enumerate.internal.count.lattice;

import org.jspecify.annotations.NullMarked;
