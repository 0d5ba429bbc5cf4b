/** The check of the paper's O(|V|·2^k·k) bound. */
@NullMarked
package org.equidyn.bench.bound;

import org.jspecify.annotations.NullMarked;
