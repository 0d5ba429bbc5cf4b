/** The symbolic engine, which holds sets of classes as diagrams and visits neither states nor classes. */
@NullMarked
package org.equidyn.checker.symbolic;

import org.jspecify.annotations.NullMarked;
