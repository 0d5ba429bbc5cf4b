/** What is enough for a label to hold, which is what lower bounds are made of. */
@NullMarked
package org.equidyn.enumerate.internal.count.label;

import org.jspecify.annotations.NullMarked;
