/** Budgets and worker threads. */
@NullMarked
package org.equidyn.space.work;

import org.jspecify.annotations.NullMarked;
