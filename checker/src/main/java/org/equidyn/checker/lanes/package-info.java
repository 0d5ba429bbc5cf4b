/** Rows of bits with one class in each, and the word loops over them. */
@NullMarked
package org.equidyn.checker.lanes;

import org.jspecify.annotations.NullMarked;
