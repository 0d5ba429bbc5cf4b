/** The report: one HTML page that needs no network and runs no script. */
@NullMarked
package org.equidyn.report;

import org.jspecify.annotations.NullMarked;
