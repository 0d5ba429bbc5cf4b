/** The commands on a space of parametrizations, and the options that they share. */
@NullMarked
package org.equidyn.cli.space;

import org.jspecify.annotations.NullMarked;
