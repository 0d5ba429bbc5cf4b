/** Regulatory graphs and transition systems as Graphviz drawings. */
@NullMarked
package org.equidyn.formats.dot;

import org.jspecify.annotations.NullMarked;
