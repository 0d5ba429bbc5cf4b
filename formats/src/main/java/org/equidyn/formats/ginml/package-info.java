/** GINsim's GINML, and the zginml archive around it. */
@NullMarked
package org.equidyn.formats.ginml;

import org.jspecify.annotations.NullMarked;
