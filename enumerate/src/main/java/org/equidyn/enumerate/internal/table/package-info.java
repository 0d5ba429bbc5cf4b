/** The constraints on one component's table. */
@NullMarked
package org.equidyn.enumerate.internal.table;

import org.jspecify.annotations.NullMarked;
