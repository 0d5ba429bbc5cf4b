/** The commands of {@code bench/run}. */
@NullMarked
package org.equidyn.bench;

import org.jspecify.annotations.NullMarked;
