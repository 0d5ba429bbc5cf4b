/** The parametrizations of a network and their dynamic-equivalence classes. Start at {@link Space}. */
@NullMarked
package org.equidyn.enumerate;

import org.jspecify.annotations.NullMarked;
