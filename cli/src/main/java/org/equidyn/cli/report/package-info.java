/** The command that writes a report. */
@NullMarked
package org.equidyn.cli.report;

import org.jspecify.annotations.NullMarked;
