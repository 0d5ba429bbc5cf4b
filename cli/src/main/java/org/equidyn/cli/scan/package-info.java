/** The scan command: its options, and its results as text and as JSON. */
@NullMarked
package org.equidyn.cli.scan;

import org.jspecify.annotations.NullMarked;
