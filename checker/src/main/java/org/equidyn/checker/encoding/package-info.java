/** States, classes and transitions as binary decision diagrams. */
@NullMarked
package org.equidyn.checker.encoding;

import org.jspecify.annotations.NullMarked;
