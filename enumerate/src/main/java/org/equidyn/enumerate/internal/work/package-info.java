/** Budgets and worker threads. */
@NullMarked
package org.equidyn.enumerate.internal.work;

import org.jspecify.annotations.NullMarked;
