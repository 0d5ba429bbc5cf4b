/** Counts the classes of a self-regulating component in which no member has all the effects that its labels ask for. */
@NullMarked
package org.equidyn.enumerate.internal.count.witness;

import org.jspecify.annotations.NullMarked;
