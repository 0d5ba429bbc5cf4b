/** Lets several ways to one result take turns, until one has it. */
@NullMarked
package org.equidyn.checker.turns;

import org.jspecify.annotations.NullMarked;
