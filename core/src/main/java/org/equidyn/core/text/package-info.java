/** The pieces that every parser of text shares. Exported only to equidyn's own modules. */
@NullMarked
package org.equidyn.core.text;

import org.jspecify.annotations.NullMarked;
