/** Picks the engines of a scan, and says how they share the time. */
@NullMarked
package org.equidyn.checker.engine;

import org.jspecify.annotations.NullMarked;
