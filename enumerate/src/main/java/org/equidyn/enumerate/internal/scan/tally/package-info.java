/** Exact sums over the passing classes, kept component by component. */
@NullMarked
package org.equidyn.enumerate.internal.scan.tally;

import org.jspecify.annotations.NullMarked;
