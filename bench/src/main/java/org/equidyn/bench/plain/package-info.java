/** Fair plain versions to measure against: the paper's algorithm on {@code int[]}, written with care but no tricks. */
@NullMarked
package org.equidyn.bench.plain;

import org.jspecify.annotations.NullMarked;
