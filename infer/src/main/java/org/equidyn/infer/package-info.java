/** Finds models that have some properties, and what all of them share, without listing any table. */
@NullMarked
package org.equidyn.infer;

import org.jspecify.annotations.NullMarked;
