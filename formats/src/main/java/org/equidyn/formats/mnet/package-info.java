/** bioLQM's multi-valued text format. */
@NullMarked
package org.equidyn.formats.mnet;

import org.jspecify.annotations.NullMarked;
