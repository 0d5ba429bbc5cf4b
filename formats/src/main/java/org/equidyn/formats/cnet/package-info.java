/** Reads CNET, the truth tables of BNS and CANA. */
@NullMarked
package org.equidyn.formats.cnet;

import org.jspecify.annotations.NullMarked;
