/** Bit-packed parameter tables and the word-parallel Norm and Min. Not public API. */
@NullMarked
package org.equidyn.core.table;

import org.jspecify.annotations.NullMarked;
