/** Reads signed lists of edges: SIF, and tables with a header. */
@NullMarked
package org.equidyn.formats.sif;

import org.jspecify.annotations.NullMarked;
