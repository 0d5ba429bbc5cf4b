/** Labels as constraints on pairs of contexts, which is what sums and bounds are made of. */
@NullMarked
package org.equidyn.enumerate.internal.count.label;

import org.jspecify.annotations.NullMarked;
