/** {@code equidyn report}: one page that needs no network and runs no script. */
@NullMarked
package org.equidyn.cli.report;

import org.jspecify.annotations.NullMarked;
