/** Tables as the ideals of a poset of indicators: building it, and counting and ranking its ideals under any rules. */
@NullMarked
package org.equidyn.space.poset;

import org.jspecify.annotations.NullMarked;
