/** Exact sums over the passing classes, kept component by component. */
@NullMarked
package org.equidyn.checker.tally;

import org.jspecify.annotations.NullMarked;
