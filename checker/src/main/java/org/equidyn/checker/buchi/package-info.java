/** The search for paths that a Büchi automaton accepts, on either engine's sets of states. */
@NullMarked
package org.equidyn.checker.buchi;

import org.jspecify.annotations.NullMarked;
