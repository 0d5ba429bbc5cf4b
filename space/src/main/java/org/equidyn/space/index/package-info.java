/** One component's classes in class order. */
@NullMarked
package org.equidyn.space.index;

import org.jspecify.annotations.NullMarked;
