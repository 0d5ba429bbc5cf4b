/** One component's classes in class order. */
@NullMarked
package org.equidyn.enumerate.internal.index;

import org.jspecify.annotations.NullMarked;
