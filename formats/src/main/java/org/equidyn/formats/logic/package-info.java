/** What the formats that write rules as expressions share: their operators, and the way from expressions to a network. */
@NullMarked
package org.equidyn.formats.logic;

import org.jspecify.annotations.NullMarked;
