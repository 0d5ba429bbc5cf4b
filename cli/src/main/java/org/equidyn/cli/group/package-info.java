/** Sorting models, and tables of parametrizations, into classes. */
@NullMarked
package org.equidyn.cli.group;

import org.jspecify.annotations.NullMarked;
