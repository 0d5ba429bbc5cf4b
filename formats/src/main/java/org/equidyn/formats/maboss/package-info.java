/** Reads MaBoSS's networks as the Boolean models of their non-zero rates. */
@NullMarked
package org.equidyn.formats.maboss;

import org.jspecify.annotations.NullMarked;
