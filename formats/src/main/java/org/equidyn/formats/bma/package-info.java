/** Reads the qualitative networks of the BioModelAnalyzer (BMA). */
@NullMarked
package org.equidyn.formats.bma;

import org.jspecify.annotations.NullMarked;
