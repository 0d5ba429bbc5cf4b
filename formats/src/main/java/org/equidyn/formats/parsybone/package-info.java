/** Parsybone's model files (.pmf) and time series (.ppf). */
@NullMarked
package org.equidyn.formats.parsybone;

import org.jspecify.annotations.NullMarked;
