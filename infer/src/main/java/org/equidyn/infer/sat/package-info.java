/** The SAT library behind numbered literals, with gates, numbers and sums as clauses. */
@NullMarked
package org.equidyn.infer.sat;

import org.jspecify.annotations.NullMarked;
