/** Reads Boolean rules in words, and boolSim's lists of terms. */
@NullMarked
package org.equidyn.formats.words;

import org.jspecify.annotations.NullMarked;
