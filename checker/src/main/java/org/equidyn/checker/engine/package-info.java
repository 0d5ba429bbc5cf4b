/** Picks the engine of a scan, or lets several take turns. */
@NullMarked
package org.equidyn.checker.engine;

import org.jspecify.annotations.NullMarked;
