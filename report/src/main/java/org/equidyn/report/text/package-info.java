/** Counts and scans as sentences and tables of text, which the commands print and the page repeats. */
@NullMarked
package org.equidyn.report.text;

import org.jspecify.annotations.NullMarked;
