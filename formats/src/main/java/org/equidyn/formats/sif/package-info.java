/** Cytoscape's simple interaction format. */
@NullMarked
package org.equidyn.formats.sif;

import org.jspecify.annotations.NullMarked;
