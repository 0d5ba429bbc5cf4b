/** Jäkel's sum: the ideals of an order times four pairs, as traces of matrices over the intervals of a small lattice. */
@NullMarked
package org.equidyn.enumerate.internal.count.trace;

import org.jspecify.annotations.NullMarked;
