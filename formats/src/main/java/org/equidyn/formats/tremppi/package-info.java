/** Reads the networks of TREMPPI's editor. */
@NullMarked
package org.equidyn.formats.tremppi;

import org.jspecify.annotations.NullMarked;
