/** The parameters and thresholds of a space as clauses, and the model that a solution stands for. */
@NullMarked
package org.equidyn.infer.table;

import org.jspecify.annotations.NullMarked;
