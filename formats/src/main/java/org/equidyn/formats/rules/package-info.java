/** Finds short formulas for the rules that writers need. */
@NullMarked
package org.equidyn.formats.rules;

import org.jspecify.annotations.NullMarked;
