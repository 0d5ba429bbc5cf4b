/** Cuts a scan's positions into blocks, and runs them on threads. No result depends on the cut. */
@NullMarked
package org.equidyn.checker.sweep;

import org.jspecify.annotations.NullMarked;
