/** How long work runs: its threads, limits, progress and cancelling, and the part of it to do. */
@NullMarked
package org.equidyn.enumerate.run;

import org.jspecify.annotations.NullMarked;
