/** Decision diagrams, which hold the parameters of components too wide for a table. Not public API. */
@NullMarked
package org.equidyn.core.diagram;

import org.jspecify.annotations.NullMarked;
