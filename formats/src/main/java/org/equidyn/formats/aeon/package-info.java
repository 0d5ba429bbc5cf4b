/** AEON's text format. */
@NullMarked
package org.equidyn.formats.aeon;

import org.jspecify.annotations.NullMarked;
