/** A component's admissible tables as the paths of a layered diagram, one layer a context. */
@NullMarked
package org.equidyn.space.layers;

import org.jspecify.annotations.NullMarked;
