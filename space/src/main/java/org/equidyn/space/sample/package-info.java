/** Draws classes exactly uniformly without counting them, by coupling from the past. */
@NullMarked
package org.equidyn.space.sample;

import org.jspecify.annotations.NullMarked;
