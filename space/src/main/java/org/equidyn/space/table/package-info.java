/** The constraints on one component's table. */
@NullMarked
package org.equidyn.space.table;

import org.jspecify.annotations.NullMarked;
