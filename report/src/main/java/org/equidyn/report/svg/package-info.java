/** Markup, and drawings of graphs as SVG. Only this package knows the layout library. */
@NullMarked
package org.equidyn.report.svg;

import org.jspecify.annotations.NullMarked;
