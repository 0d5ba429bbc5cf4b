/** SBML Level 3 with the qual package. */
@NullMarked
package org.equidyn.formats.sbml;

import org.jspecify.annotations.NullMarked;
