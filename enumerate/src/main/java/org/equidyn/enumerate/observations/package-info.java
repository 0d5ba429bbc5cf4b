/** Turns a table of measurements into the properties of a scan. */
@NullMarked
package org.equidyn.enumerate.observations;

import org.jspecify.annotations.NullMarked;
