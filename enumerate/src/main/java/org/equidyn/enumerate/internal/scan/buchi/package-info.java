/** The search for paths that a Büchi automaton accepts, on either engine's sets of states. */
@NullMarked
package org.equidyn.enumerate.internal.scan.buchi;

import org.jspecify.annotations.NullMarked;
