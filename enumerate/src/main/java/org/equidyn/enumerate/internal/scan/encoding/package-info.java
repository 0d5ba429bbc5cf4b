/** States, classes and transitions as binary decision diagrams. */
@NullMarked
package org.equidyn.enumerate.internal.scan.encoding;

import org.jspecify.annotations.NullMarked;
