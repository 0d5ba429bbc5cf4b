/** Estimates counts that are past every exact method, from exactly uniform samples. */
@NullMarked
package org.equidyn.enumerate.internal.estimate;

import org.jspecify.annotations.NullMarked;
