/** Graphviz's language. */
@NullMarked
package org.equidyn.formats.dot;

import org.jspecify.annotations.NullMarked;
