/** Spaces whose thresholds are unknown: their graphs, and the numbering of classes that have members on several. */
@NullMarked
package org.equidyn.space.thresholds;

import org.jspecify.annotations.NullMarked;
