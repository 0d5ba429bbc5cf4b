/** A scan, compiled: the classes to look at, and what to check in each. */
@NullMarked
package org.equidyn.checker.plan;

import org.jspecify.annotations.NullMarked;
