/** The model checker: fixed points over sets of states, for every lane of a block at once. */
@NullMarked
package org.equidyn.checker.check;

import org.jspecify.annotations.NullMarked;
